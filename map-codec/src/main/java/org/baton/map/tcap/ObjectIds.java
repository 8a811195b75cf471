package org.baton.map.tcap;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** The contents octets of an OBJECT IDENTIFIER (X.690 8.19). */
final class ObjectIds {
    /** Nine groups of seven bits fill a long. */
    private static final int MAX_ARC_OCTETS = 9;

    private ObjectIds() {}

    /** Well formed, and with the first two arcs in one octet: jSS7 writes no other, and no SS7 standard needs one. */
    static boolean isValid(Octets oid) {
        int pending = 0;
        for (int i = 0; i < oid.length(); i++) {
            boolean padded = pending == 0 && oid.get(i) == 0x80;
            pending = oid.get(i) < 0x80 ? 0 : pending + 1;
            if (padded || pending == MAX_ARC_OCTETS) {
                return false;
            }
        }
        return !oid.isEmpty() && oid.get(0) < 0x80 && pending == 0;
    }

    static long[] arcs(Octets oid) {
        long[] arcs = new long[oid.length() + 1];
        arcs[0] = Math.min(oid.get(0) / 40, 2);
        arcs[1] = oid.get(0) - 40 * arcs[0];
        int count = 2;
        for (int i = 1; i < oid.length(); i++) {
            arcs[count] = arcs[count] << 7 | (oid.get(i) & 0x7F);
            if (oid.get(i) < 0x80) {
                count++;
            }
        }
        return Arrays.copyOf(arcs, count);
    }

    static Octets of(long[] arcs) {
        OctetWriter oid = new OctetWriter().u8((int) (40 * arcs[0] + arcs[1]));
        for (int i = 2; i < arcs.length; i++) {
            for (int shift = 7 * (MAX_ARC_OCTETS - 1); shift > 0; shift -= 7) {
                if (arcs[i] >> shift != 0) {
                    oid.u8((int) (arcs[i] >> shift) | 0x80);
                }
            }
            oid.u8((int) arcs[i] & 0x7F);
        }
        return oid.toOctets();
    }

    static String dotted(Octets oid) {
        return Arrays.stream(arcs(oid)).mapToObj(Long::toString).collect(Collectors.joining("."));
    }
}
