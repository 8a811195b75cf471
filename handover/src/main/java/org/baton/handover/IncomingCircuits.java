package org.baton.handover;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.NumberPool;
import org.baton.base.Timer;
import org.baton.handover.Network.Circuit;
import org.baton.map.AccessProtocol;
import org.baton.map.IsdnAddress;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.RelocationNumber;
import org.baton.rules.Bearers;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Stored;
import org.jspecify.annotations.Nullable;

/** At a relay: the handover numbers of one call, and the circuits that the anchor sets up to them. */
final class IncomingCircuits {
    private final AnchorLeg leg;
    private final Msc msc;
    final List<Slot> slots = new ArrayList<>(1);
    boolean mobileHere;

    IncomingCircuits(AnchorLeg leg) {
        this.leg = leg;
        this.msc = leg.call().msc;
    }

    /**
     * Takes one number for a handover, or one for each new RAB of a relocation (TS 29.002 8.4.1).
     *
     * @throws Refusal if there are not enough
     */
    void reserve(List<Integer> rabIds) {
        List<Integer> wanted = new ArrayList<>(rabIds);
        wanted.removeIf(rabId -> slots.stream().anyMatch(slot -> slot.rabId == rabId));
        if (wanted.isEmpty() || leg.protocol() == AccessProtocol.BSSAP) {
            wanted = List.of(rabIds.isEmpty() ? 1 : rabIds.get(0));
        }
        for (int rabId : wanted) {
            int number = msc.pools.handoverNumbers.take();
            if (number == NumberPool.NONE) {
                withdraw();
                throw new Refusal(Event.NO_HANDOVER_NUMBER_AVAILABLE, "no handover number is free");
            }
            slots.add(new Slot(rabId, number));
        }
    }

    /**
     * The reserved numbers, for the result of Prepare Handover. From now on each waits for its call (T210).
     *
     * @param granted if given, a RAB that is not in it needs no number
     */
    Parameters announce(@Nullable Stored granted) {
        List<Integer> rabIds = granted == null ? List.of() : Bearers.ids(granted);
        List<RelocationNumber> numbers = new ArrayList<>(1);
        for (Slot slot : List.copyOf(slots)) {
            if (slot.isReserved() && (rabIds.isEmpty() || rabIds.contains(slot.rabId))) {
                numbers.add(new RelocationNumber(IsdnAddress.international(slot.await()), slot.rabId));
            }
        }
        withdraw();
        if (numbers.isEmpty()) {
            return Parameters.EMPTY;
        }
        return leg.protocol() == AccessProtocol.RANAP
                ? Parameters.EMPTY.with(Parameter.RELOCATION_NUMBER_LIST, numbers)
                : Parameters.EMPTY.with(
                        Parameter.HANDOVER_NUMBER, numbers.get(0).handoverNumber());
    }

    /** Gives back the numbers that the anchor was never told. */
    void withdraw() {
        slots.stream().filter(Slot::isReserved).toList().forEach(Slot::free);
    }

    /** The mobile has been detected, or has arrived. */
    void answer() {
        if (!mobileHere) {
            mobileHere = true;
            slots.forEach(Slot::answer);
        }
    }

    boolean isConnected() {
        return slots.stream().anyMatch(slot -> slot.circuit != null);
    }

    void releaseAll() {
        List.copyOf(slots).forEach(Slot::free);
    }

    /** One number, and then the circuit that was set up to it. */
    final class Slot implements Circuit.User {
        final int rabId;
        int number;

        @Nullable
        Timer timer;

        @Nullable
        Circuit circuit;

        Slot(int rabId, int number) {
            this.rabId = rabId;
            this.number = number;
        }

        boolean isFor(Neighbour neighbour) {
            return leg.neighbour.equals(neighbour);
        }

        void seize(Circuit seized) {
            returnNumber();
            circuit = seized;
            leg.note(false, "IAM", null);
            leg.note(true, "ACM", null);
            seized.addressComplete();
            Handover handover = leg.call().handover;
            if (mobileHere) {
                answer();
            } else if (handover != null && handover.isExecuting()) {
                handover.await(msc.timeouts.completion()); // T204 runs from ACM
            }
        }

        @Override
        public void onReleased() {
            circuit = null;
            msc.guard(leg.call(), () -> {
                leg.note(false, "REL", null);
                slots.remove(this);
                if (!isConnected()) {
                    leg.onCircuitsReleased();
                }
            });
        }

        private boolean isReserved() {
            return number != NumberPool.NONE && timer == null;
        }

        String await() {
            String digits = msc.pools.handoverNumber(number);
            msc.awaitedNumbers.put(digits, this);
            timer = msc.timers.after(msc.timeouts.circuit(), () -> msc.guard(leg.call(), this::expire));
            return digits;
        }

        private void expire() {
            free();
            Handover handover = leg.call().handover;
            if (!mobileHere && handover != null) {
                handover.targetFailed(Event.CIRCUIT_FAILURE);
            }
        }

        private void answer() {
            if (circuit != null) {
                leg.note(true, "ANM", null);
                circuit.answer();
            }
        }

        private void free() {
            returnNumber();
            if (circuit != null) {
                leg.note(true, "REL", null);
                circuit.release();
                circuit = null;
            }
            slots.remove(this);
        }

        private void returnNumber() {
            if (timer != null) {
                timer.stop();
                timer = null;
                msc.awaitedNumbers.remove(msc.pools.handoverNumber(number));
            }
            if (number != NumberPool.NONE) {
                msc.pools.handoverNumbers.release(number);
                number = NumberPool.NONE;
            }
        }
    }
}
