package org.baton.handover;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.handover.Observer.Fault;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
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
        leg.stopGuard();
        if (signals.isEmpty() || call.rules().stepOf(signals.get(0)) != Step.REQUEST) {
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
            leg.mayAskAgain = true;
            call.end(Event.TOO_MANY_BEARERS);
            return;
        }
        boolean sound = signals.stream().allMatch(signal -> call.learn(signal, Direction.DOWNLINK));
        Event breach = leg.checkPresence(Operation.PREPARE_HANDOVER, request);
        Requests.fromAnchor(call, leg, request, sound ? breach : Event.MALFORMED);
    }

    /** A circuit for a bearer that is set up after the handover (TS 23.009 13.1). */
    static void forBearer(AnchorLeg leg, Parameters argument, List<Signal> signals) {
        Call call = leg.call();
        Signal assignment = signals.isEmpty() ? null : signals.get(0);
        if (assignment == null
                ? argument.has(Parameter.AN_APDU)
                : call.rules().stepOf(assignment) != Step.ASSIGNMENT_REQUEST) {
            leg.answerError(MapError.UNEXPECTED_DATA_VALUE);
            return;
        }
        try {
            leg.reserveNumbers(
                    assignment == null ? call.stored : call.rules().learn(call.stored, assignment, Direction.DOWNLINK));
        } catch (Refusal refusal) {
            leg.answerError(call.rules().errorFor(Operation.PREPARE_HANDOVER, refusal.event()));
            return;
        } catch (DecodeException e) {
            call.fault(Fault.MALFORMED, "prepareHandover from " + leg.neighbour.name() + ": " + e.getMessage());
            leg.answerError(MapError.UNEXPECTED_DATA_VALUE);
            return;
        }
        if (assignment == null) {
            leg.answer(null, leg.numbers(null));
        } else {
            call.receive(leg, assignment);
        }
    }
}
