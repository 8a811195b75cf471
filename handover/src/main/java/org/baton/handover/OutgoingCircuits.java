package org.baton.handover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.baton.handover.Network.Circuit;
import org.baton.map.IsdnAddress;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.RelocationNumber;
import org.baton.rules.Event;
import org.jspecify.annotations.Nullable;

/** At an anchor: the circuits of one call to its relay. A handover has one, and a relocation one for each RAB. */
final class OutgoingCircuits {
    /** Stands for the RAB id of a handover's one circuit, which serves whichever call has the channel. */
    private static final int ANY_RAB = 0;

    private final RelayLeg leg;
    final List<Slot> slots = new ArrayList<>(1);

    OutgoingCircuits(RelayLeg leg) {
        this.leg = leg;
    }

    /** Calls each number in a result of Prepare Handover, and says what stood in the way, if anything. */
    @Nullable
    Event seize(Parameters result, boolean speech) {
        IsdnAddress single = result.get(Parameter.HANDOVER_NUMBER);
        List<RelocationNumber> list = result.get(Parameter.RELOCATION_NUMBER_LIST);
        if (single != null && list != null) {
            return Event.UNEXPECTED_DATA_VALUE;
        }
        if (single != null) {
            return call(single, ANY_RAB, speech) ? null : Event.CIRCUIT_FAILURE;
        }
        if (list == null) {
            return Event.DATA_MISSING;
        }
        boolean seized = list.stream().allMatch(number -> call(number.handoverNumber(), number.rabId(), speech));
        return seized ? null : Event.CIRCUIT_FAILURE;
    }

    private boolean call(IsdnAddress number, int rabId, boolean speech) {
        Slot slot = new Slot(rabId);
        slot.circuit = leg.call().msc.network.seize(leg.neighbour, number.digits(), speech, slot);
        if (slot.circuit != null) {
            leg.note(true, "IAM", null);
            slots.add(slot);
        }
        return slot.circuit != null;
    }

    boolean areThrough() {
        return slots.stream().allMatch(slot -> slot.through);
    }

    boolean cover(List<Integer> rabIds) {
        return rabIds.stream()
                .allMatch(rabId -> slots.stream().anyMatch(slot -> slot.rabId == rabId || slot.rabId == ANY_RAB));
    }

    void keep(List<Integer> rabIds) {
        release(slot -> slot.rabId != ANY_RAB && !rabIds.contains(slot.rabId));
    }

    void releasePending() {
        release(slot -> !slot.through);
    }

    void releaseAll() {
        release(slot -> true);
    }

    private void release(Predicate<Slot> which) {
        for (Slot slot : slots.stream().filter(which).toList()) {
            slots.remove(slot);
            leg.note(true, "REL", null);
            requireNonNull(slot.circuit).release();
        }
    }

    final class Slot implements Circuit.User {
        final int rabId;

        @Nullable
        Circuit circuit;

        boolean through;

        Slot(int rabId) {
            this.rabId = rabId;
        }

        @Override
        public void onAddressComplete() {
            leg.call().msc.guard(leg.call(), () -> {
                leg.note(false, "ACM", null);
                through = true;
                if (areThrough()) {
                    leg.onCircuitsThrough();
                }
            });
        }

        @Override
        public void onReleased() {
            leg.call().msc.guard(leg.call(), () -> {
                leg.note(false, "REL", null);
                slots.remove(this);
                leg.onCircuitFailure(through);
            });
        }
    }
}
