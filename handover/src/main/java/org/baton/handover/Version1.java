package org.baton.handover;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.map.AccessProtocol;
import org.baton.rules.Bearers;
import org.baton.rules.Event;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** Version 1 of a call's image has flags in place of states. For an image that ends there, this finds the states. */
final class Version1 {
    enum Flag {
        ATTACHED,
        /** The leg's own timer was running. */
        WAITING,
        /** Somebody waited for the leg's peer to let go. */
        AWAITED,
        MAY_ASK_AGAIN
    }

    private record Mark(Leg leg, Flag flag) {}

    @Nullable
    Signal assignment;

    @Nullable
    Signal securityCommand;

    boolean interrupted;

    /** Why a relay will clear its radio side, once the anchor has released its circuits. */
    @Nullable
    Trigger ending;

    private final Set<Mark> marks = new HashSet<>();

    /** The positive answers that wait for their circuits. */
    private final Map<Leg, Signal> withheld = new HashMap<>();

    void note(Leg leg, Flag flag, boolean set) {
        if (set) {
            marks.add(new Mark(leg, flag));
        }
    }

    void withhold(Leg leg, @Nullable Signal answer) {
        if (answer != null) {
            withheld.put(leg, answer);
        }
    }

    void migrate(Call call, List<Leg> legs) {
        for (Leg leg : legs) {
            switch (leg.towards()) {
                case CORE, RADIO -> connectionLeg(call, (ConnectionLeg) leg);
                case ANCHOR -> anchorLeg(call, (AnchorLeg) leg);
                case RELAY -> relayLeg((RelayLeg) leg);
            }
            if (has(leg, Flag.AWAITED) && leg != call.serving) {
                acknowledgeCancel(call);
            }
        }
        if (!call.ended) {
            procedure(call, Step.SECURITY_COMMAND, securityCommand);
            procedure(call, Step.ASSIGNMENT_REQUEST, assignment);
        }
        if (call.handover != null) {
            handover(call, call.handover);
        }
    }

    private void connectionLeg(Call call, ConnectionLeg leg) {
        if (!has(leg, Flag.ATTACHED)) {
            boolean clearing = leg == call.upstream && call.serving != null && has(call.serving, Flag.AWAITED);
            ConnectionLeg.State leaving = clearing ? ConnectionLeg.State.CLEARING : ConnectionLeg.State.RELEASING;
            leg.state = leg.isOpen() ? leaving : ConnectionLeg.State.CLOSED;
        } else if (has(leg, Flag.WAITING) && call.inLine != null) {
            call.inLine.state = InLine.State.OPENING;
        }
    }

    private void anchorLeg(Call call, AnchorLeg leg) {
        if (ending != null) {
            leg.state = ending == Event.SUBSEQUENT_COMPLETED ? AnchorLeg.State.HANDED_ON : AnchorLeg.State.ENDING;
        } else if (has(leg, Flag.MAY_ASK_AGAIN)) {
            leg.state = AnchorLeg.State.REFUSED;
        } else if (call.ended) {
            leg.state = leg.isOpen() ? AnchorLeg.State.RELEASING : AnchorLeg.State.CLOSED;
        } else if (call.serving != null) {
            leg.state = AnchorLeg.State.SERVING;
        } else {
            leg.state = call.handover == null ? AnchorLeg.State.OPENED : AnchorLeg.State.PREPARING;
        }
        boolean queued = call.serving == null && call.handover != null && call.handover.acknowledge == null;
        if (leg.trunk.awaitsACall() && !queued) {
            leg.trunk.await();
        }
    }

    private void relayLeg(RelayLeg leg) {
        if (withheld.containsKey(leg)) {
            leg.trunk.await();
        } else if (has(leg, Flag.WAITING)) {
            leg.awaitNumbers();
        }
    }

    /** That version took the core's side of a bearer only when it answered. */
    private void procedure(Call call, Step step, @Nullable Signal request) {
        if (request == null || call.serving == null) {
            return;
        }
        Procedure procedure = call.procedures.add(step, request);
        procedure.held = procedure.isAssignment() ? withheld.get(call.serving) : null;
        ProcedureState waiting = interrupted && call.handover != null ? ProcedureState.CARRIED : ProcedureState.ASKED;
        procedure.state = procedure.held == null ? waiting : ProcedureState.CONNECTING;
        if (procedure.isAssignment()
                && call.upstream.role() == Role.ANCHOR
                && (call.inLine == null || call.handover != null)) {
            later(call, () -> call.upstream.reserve(Bearers.ids(call.procedures.expected())));
        }
    }

    private void handover(Call call, Handover handover) {
        HandoverLeg target = handover.target;
        if (handover.acknowledge == null) {
            handover.acknowledge = withheld.get(target);
            handover.state = handover.acknowledge == null ? HandoverState.REQUESTED : HandoverState.CONNECTING;
        } else if (target == null) {
            handover.state = HandoverState.AWAITING_RETURN;
        } else {
            handover.state = HandoverState.EXECUTING;
            if (target != call.upstream) {
                later(call, () -> Arrival.orderReports(call, target)); // that version ordered them on arrival
            }
        }
    }

    /** The handover of a cancellation that was under way is not in the image, so it is acknowledged at once. */
    private static void acknowledgeCancel(Call call) {
        Leg source = call.serving;
        if (source != null) {
            Situation situation = call.situation(source).in(AccessProtocol.RANAP);
            later(call, () -> call.tell(Step.CANCEL_ACKNOWLEDGE, Event.TIMER_EXPIRY, situation, source));
        }
    }

    /** Bringing a call back sends nothing, and takes nothing that a call which is read later may hold. */
    private static void later(Call call, Runnable step) {
        call.msc.timers.after(Duration.ZERO, () -> {
            if (!call.hasEnded()) {
                call.msc.guard(call, step);
            }
        });
    }

    private boolean has(Leg leg, Flag flag) {
        return marks.contains(new Mark(leg, flag));
    }
}
