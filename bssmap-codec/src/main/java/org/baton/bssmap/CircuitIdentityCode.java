package org.baton.bssmap;

import org.baton.base.OctetReader;
import org.baton.base.Octets;

/** A terrestrial circuit (TS 48.008 3.2.2.2). */
public record CircuitIdentityCode(int value) {
    public CircuitIdentityCode {
        Values.unsigned("circuit identity code", value, 16);
    }

    /** The PCM multiplex, where that runs at 2048 kbit/s. */
    public int multiplex() {
        return value >> 5;
    }

    /** The timeslot, where the multiplex runs at 2048 kbit/s. */
    public int timeslot() {
        return value & 0x1F;
    }

    static CircuitIdentityCode read(OctetReader reader) {
        return new CircuitIdentityCode(reader.u16());
    }

    Octets encode() {
        return Octets.of(value >> 8, value);
    }
}
