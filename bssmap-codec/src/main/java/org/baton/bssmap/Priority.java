package org.baton.bssmap;

import org.baton.base.OctetReader;
import org.baton.base.Octets;

/**
 * The priority of a request (TS 48.008 3.2.2.18).
 *
 * @param level 1 is the highest and 14 the lowest; 15 means that priority is not used, and 0 is spare
 */
public record Priority(int level, boolean mayPreempt, boolean queuingAllowed, boolean preemptable) {
    private static final int PCI = 0x40;
    private static final int QA = 0x02;
    private static final int PVI = 0x01;

    public Priority {
        Values.unsigned("priority level", level, 4);
    }

    static Priority read(OctetReader reader) {
        int octet = reader.u8();
        return new Priority((octet >> 2) & 0x0F, (octet & PCI) != 0, (octet & QA) != 0, (octet & PVI) != 0);
    }

    Octets encode() {
        return Octets.of((mayPreempt ? PCI : 0) | level << 2 | (queuingAllowed ? QA : 0) | (preemptable ? PVI : 0));
    }
}
