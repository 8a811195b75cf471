package org.baton.ranap;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slots of one message, with a look-up by element id. */
final class Layout {
    /** The rank of an element that has no slot: after all that have one. */
    static final int UNKNOWN = Byte.MAX_VALUE;

    static final Layout NONE = new Layout(List.of());

    private final List<Slot> slots;
    private final byte[] ranks;

    Layout(List<Slot> slots) {
        this.slots = slots;
        ranks = new byte
                [slots.stream().mapToInt(slot -> slot.ie().id() + 1).max().orElse(0)];
        Arrays.fill(ranks, (byte) UNKNOWN);
        for (int i = 0; i < slots.size(); i++) {
            ranks[slots.get(i).ie().id()] = (byte) i;
        }
    }

    List<Slot> slots() {
        return slots;
    }

    int rank(int id) {
        return id >= 0 && id < ranks.length ? ranks[id] : UNKNOWN;
    }

    @Nullable
    Slot slot(int id) {
        int rank = rank(id);
        return rank == UNKNOWN ? null : slots.get(rank);
    }
}
