package org.baton.ranap;

import org.baton.base.Octets;
import org.baton.base.Tbcd;

/** The one alternative of PermanentNAS-UE-ID (TS 25.413 9.2.3.1). */
public record Imsi(String digits) {
    private static final int MIN_OCTETS = 3;
    private static final int MAX_OCTETS = 8;

    static Imsi read(PerReader in) {
        if (in.bit()) {
            throw in.fault("an identity of a later release");
        }
        String digits = Tbcd.decode(in.octets(in.integer(MIN_OCTETS, MAX_OCTETS)));
        if (digits.length() < 2 * MIN_OCTETS - 1) {
            throw in.fault("an IMSI of only " + digits.length() + " digits");
        }
        return new Imsi(digits);
    }

    void write(PerWriter out) {
        Octets packed = Tbcd.encode(digits);
        out.bit(false);
        out.integer(packed.length(), MIN_OCTETS, MAX_OCTETS);
        out.octets(packed);
    }
}
