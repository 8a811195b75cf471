package org.baton.sigtran.isup;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.sigtran.isup.IsupMessage.Grs;
import org.baton.sigtran.isup.IsupMessage.Iam;
import org.baton.sigtran.isup.IsupMessage.Rel;
import org.baton.sigtran.isup.IsupMessage.Signal;
import org.jspecify.annotations.Nullable;

/**
 * One slice's part of trunks that several slices share. Each circuit has a home slice, which alone may seize it and
 * which gets its messages first. A peer chooses its circuit without regard to the called number, so the home lends the
 * circuit to the slice of that number, until a message from the peer ends the call.
 */
public final class TrunkShare {
    /** What {@link #holderOf} gives for an RLC that the home does not wait for, and that a borrower may. */
    public static final int UNKNOWN = -1;

    private final Isup isup;
    private final int slice;
    private final int slices;
    private final ToIntFunction<String> sliceOfNumber;

    /** By peer and circuit. */
    private final Map<Integer, Integer> borrowers = new TreeMap<>();

    /** @param sliceOfNumber gives a negative value for a number that is no slice's */
    public TrunkShare(Isup isup, int slice, int slices, ToIntFunction<String> sliceOfNumber) {
        this.isup = isup;
        this.slice = slice;
        this.slices = slices;
        this.sliceOfNumber = sliceOfNumber;
        for (Trunk trunk : isup.trunks.values()) {
            trunk.equipped.stream().filter(cic -> homeOf(cic, slices) != slice).forEach(trunk.withheld::set);
        }
    }

    /** Circuits go in pairs, so that each slice has some on which it wins a dual seizure. */
    public static int homeOf(int cic, int slices) {
        return cic / 2 % slices;
    }

    /** At the home of a message's circuit: the slice that is to take the message. */
    public int holderOf(int peer, IsupMessage message) {
        Trunk trunk = isup.trunks.get(peer);
        int cic = message.cic();
        if (trunk == null || !trunk.equipped.get(cic) || is(message, MessageType.BLO) || is(message, MessageType.UBL)) {
            return slice;
        }
        Integer borrower = borrowers.get(key(peer, cic));
        if (borrower != null) {
            if (message instanceof Rel || is(message, MessageType.RLC) || is(message, MessageType.RSC)) {
                takeBack(trunk, cic);
            }
            return borrower;
        }
        if (message instanceof Iam iam) {
            return onInitialAddress(trunk, iam);
        }
        return is(message, MessageType.RLC) && !trunk.busy.containsKey(cic) ? UNKNOWN : slice;
    }

    /** Whether this slice waits for an RLC on a circuit. */
    public boolean isReleasing(int peer, int cic) {
        Trunk trunk = isup.trunks.get(peer);
        Circuit circuit = trunk == null ? null : trunk.busy.get(cic);
        return circuit != null && !circuit.isInCall();
    }

    /** Every slice gets a group reset, so each only ends its own loans. */
    public void onGroupReset(int peer, Grs reset) {
        Trunk trunk = isup.trunks.get(peer);
        for (int cic = reset.cic(); trunk != null && cic <= reset.cic() + reset.range(); cic++) {
            takeBack(trunk, cic);
        }
    }

    /** The former holder may have seized circuits after its last copy, and their state is then unknown (Q.764 2.9.3). */
    public void onHolderLost() {
        isup.trunks.values().forEach(Trunk::doubtNextHalf);
    }

    /** The loans, the circuits that peers have blocked, and then how far selection has come. */
    public void write(OctetWriter out) {
        out.u32(borrowers.size());
        borrowers.forEach((key, borrower) -> out.u32(key).u8(borrower));
        out.u16(isup.trunks.size());
        isup.trunks.forEach((peer, trunk) -> Packing.sized(out.u16(peer), Octets.wrap(trunk.blocked.toByteArray())));
        isup.trunks.forEach((peer, trunk) -> {
            if (trunk.cursor != 0 || !trunk.doubtful.isEmpty()) {
                Packing.sized(out.u16(peer).u16(trunk.cursor), Octets.wrap(trunk.doubtful.toByteArray()));
            }
        });
    }

    public void read(OctetReader in) {
        for (int left = in.u32(); left > 0; left--) {
            lend(isup.trunks.get(in.u16()), in.u16(), in.u8());
        }
        for (int left = in.u16(); left > 0; left--) {
            Trunk trunk = isup.trunks.get(in.u16());
            BitSet blocked = BitSet.valueOf(Packing.sized(in).toByteArray());
            if (trunk != null) {
                trunk.blocked.or(blocked);
            }
        }
        while (in.hasRemaining()) {
            Trunk trunk = isup.trunks.get(in.u16());
            int cursor = in.u16();
            BitSet doubtful = BitSet.valueOf(Packing.sized(in).toByteArray());
            if (trunk != null) {
                trunk.cursor = cursor;
                trunk.doubtful.or(doubtful);
            }
        }
    }

    private int onInitialAddress(Trunk trunk, Iam iam) {
        int cic = iam.cic();
        int called = sliceOfNumber.applyAsInt(iam.called());
        Circuit own = trunk.busy.get(cic);
        boolean yields = own == null || (own.awaitsFirstBackwardMessage() && !trunk.controls(cic));
        if (called < 0 || called == slice || !yields) {
            return slice;
        }
        if (own != null) {
            own.evict();
        }
        trunk.blocked.clear(cic);
        lend(trunk, cic, called);
        return called;
    }

    private void lend(@Nullable Trunk trunk, int cic, int borrower) {
        if (trunk != null) {
            borrowers.put(key(trunk.peer, cic), borrower);
            trunk.withheld.set(cic);
        }
    }

    private void takeBack(Trunk trunk, int cic) {
        borrowers.remove(key(trunk.peer, cic));
        trunk.withheld.set(cic, homeOf(cic, slices) != slice);
    }

    private static boolean is(IsupMessage message, MessageType type) {
        return message instanceof Signal signal && signal.type() == type;
    }

    private static int key(int peer, int cic) {
        return peer << 16 | cic;
    }
}
