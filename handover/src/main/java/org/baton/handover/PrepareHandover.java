package org.baton.handover;

import java.util.List;
import org.baton.handover.Observer.Fault;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.rules.Bearers;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Step;

/** The two things that a relay is asked for by Prepare Handover. */
final class PrepareHandover {
    private PrepareHandover() {}

    static void basic(AnchorLeg leg, Parameters argument, List<Signal> signals) {
        Call call = leg.call();
        if (signals.isEmpty() || call.stepOf(leg, signals.get(0)) != Step.REQUEST) {
            boolean absent = !argument.has(Parameter.AN_APDU);
            call.fault(Fault.PRESENCE, "prepareHandover from " + leg.neighbour.name() + " holds no request");
            leg.answerError(absent ? MapError.DATA_MISSING : MapError.UNEXPECTED_DATA_VALUE);
            call.end(Event.MALFORMED);
            return;
        }
        Signal request = signals.get(0);
        leg.protocol = request.pdu().protocol();
        if (argument.has(Parameter.MULTIPLE_BEARER_REQUESTED) && leg.maxBearers() == 1) {
            leg.answer(null, Parameters.EMPTY.with(Parameter.MULTIPLE_BEARER_NOT_SUPPORTED, true));
            leg.allowAnotherRequest();
            call.end(Event.TOO_MANY_BEARERS);
            return;
        }
        boolean sound = signals.stream().allMatch(signal -> call.learn(leg, signal, Direction.DOWNLINK));
        Event breach = leg.checkPresence(Operation.PREPARE_HANDOVER, request);
        Requests.fromAnchor(call, leg, request, sound ? breach : Event.MALFORMED);
    }

    /** A circuit for a bearer that is set up after the handover (TS 23.009 13.1), or for the one that the call has. */
    static void forBearer(AnchorLeg leg, Parameters argument, List<Signal> signals) {
        Call call = leg.call();
        if (!signals.isEmpty() && call.stepOf(leg, signals.get(0)) == Step.ASSIGNMENT_REQUEST) {
            call.receive(leg, signals.get(0));
        } else if (argument.has(Parameter.AN_APDU)) {
            leg.answerError(MapError.UNEXPECTED_DATA_VALUE);
        } else {
            giveNumbers(leg);
        }
    }

    private static void giveNumbers(AnchorLeg leg) {
        try {
            leg.reserve(Bearers.ids(leg.call().stored));
        } catch (Refusal refusal) {
            leg.answerError(leg.rules().errorFor(Operation.PREPARE_HANDOVER, refusal.event()));
            return;
        }
        leg.answer(null, leg.numbers(List.of()));
        if (leg.trunk.awaitsACall()) {
            leg.trunk.await();
        }
    }
}
