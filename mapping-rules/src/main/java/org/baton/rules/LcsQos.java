package org.baton.rules;

import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The quality that a location request asks for: the LCS QoS of TS 49.031 10.16. Its accuracy codes are RANAP's too.
 *
 * @param responseTime 0 for unspecified, 1 for low delay, 2 for delay tolerant
 */
record LcsQos(@Nullable Integer horizontal, @Nullable Integer vertical, int responseTime, boolean velocity) {
    static final LcsQos NONE = new LcsQos(null, null, 0, false);
    static final int LOW_DELAY = 1;
    static final int DELAY_TOLERANT = 2;

    private static final int VERTICAL = 0x01;
    private static final int VELOCITY = 0x02;
    private static final int SPECIFIED = 0x80;

    static LcsQos decode(Octets value) {
        OctetReader in = new OctetReader("BSSMAP LCS QoS", value);
        int wanted = in.u8();
        Integer horizontal = accuracy(in.u8());
        Integer vertical = accuracy(in.u8());
        return new LcsQos(
                horizontal, (wanted & VERTICAL) == 0 ? null : vertical, in.u8() >> 6, (wanted & VELOCITY) != 0);
    }

    private static @Nullable Integer accuracy(int octet) {
        return octet < SPECIFIED ? null : octet - SPECIFIED;
    }

    Octets encode() {
        return Octets.of(
                (vertical == null ? 0 : VERTICAL) | (velocity ? VELOCITY : 0),
                horizontal == null ? 0 : SPECIFIED | horizontal,
                vertical == null ? 0 : SPECIFIED | vertical,
                responseTime << 6);
    }
}
