package org.baton.map;

import org.baton.base.Octets;

/** A speech codec: its identification code and up to three octets of parameters, as in TS 26.103. */
public record Codec(int id, Octets parameters) {
    public Codec {
        Constraints.range("codec id", id, 0, 0xFF);
        Constraints.size("codec parameters", parameters, 0, 3);
    }
}
