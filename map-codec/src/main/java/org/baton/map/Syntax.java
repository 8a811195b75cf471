package org.baton.map;

import java.util.function.Function;
import org.baton.base.Octets;

/**
 * How the values of one ASN.1 type go to and from contents octets. Both directions throw {@link
 * IllegalArgumentException} for a value outside the type; the decoder throws DecodeException for a wrong structure.
 */
record Syntax<T>(boolean constructed, Function<Octets, T> decoder, Function<T, Octets> encoder) {
    T decode(Octets contents) {
        return decoder.apply(contents);
    }

    Octets encode(T value) {
        return encoder.apply(value);
    }
}
