package org.baton.sigtran.tcap;

import org.baton.base.Octets;

/** Transaction ids as numbers, which cost a dialogue no object. */
final class TransactionIds {
    /** The length of ours. A peer's may be shorter. */
    static final int OCTETS = 4;

    private TransactionIds() {}

    static int pack(Octets id) {
        int packed = 0;
        for (int i = 0; i < id.length(); i++) {
            packed = packed << 8 | id.get(i);
        }
        return packed;
    }

    static Octets unpack(int packed, int length) {
        byte[] id = new byte[length];
        for (int i = 0; i < length; i++) {
            id[i] = (byte) (packed >> (8 * (length - 1 - i)));
        }
        return Octets.wrap(id);
    }
}
