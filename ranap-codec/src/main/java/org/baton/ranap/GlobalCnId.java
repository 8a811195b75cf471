package org.baton.ranap;

import org.baton.base.Plmn;

/** A core network node among all networks (TS 25.413 9.2.1.46). */
public record GlobalCnId(Plmn plmn, int cnId) {

    static GlobalCnId read(PerReader in) {
        return new GlobalCnId(Fields.readPlmn(in), in.integer(0, 4095));
    }

    void write(PerWriter out) {
        Fields.writePlmn(plmn, out);
        out.integer(cnId, 0, 4095);
    }
}
