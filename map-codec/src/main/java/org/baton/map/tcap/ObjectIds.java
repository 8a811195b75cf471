package org.baton.map.tcap;

import org.baton.base.Octets;

/** The contents octets of an OBJECT IDENTIFIER (X.690 8.19). */
final class ObjectIds {
    /** Nine groups of seven bits fill a long. */
    private static final int MAX_ARC_OCTETS = 9;

    private ObjectIds() {}

    static boolean isValid(Octets oid) {
        int pending = 0;
        for (int i = 0; i < oid.length(); i++) {
            pending = oid.get(i) < 0x80 ? 0 : pending + 1;
            if (pending == MAX_ARC_OCTETS) {
                return false;
            }
        }
        return !oid.isEmpty() && pending == 0;
    }

    static String dotted(Octets oid) {
        StringBuilder text = new StringBuilder();
        long arc = 0;
        for (int i = 0; i < oid.length(); i++) {
            arc = arc << 7 | (oid.get(i) & 0x7F);
            if (oid.get(i) >= 0x80) {
                continue;
            }
            if (text.isEmpty()) {
                long root = Math.min(arc / 40, 2);
                text.append(root);
                arc -= 40 * root;
            }
            text.append('.').append(arc);
            arc = 0;
        }
        return text.toString();
    }
}
