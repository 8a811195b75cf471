package org.baton.handover;

import static org.baton.map.Operation.FORWARD_ACCESS_SIGNALLING;
import static org.baton.map.Operation.PREPARE_HANDOVER;
import static org.baton.map.Operation.PREPARE_SUBSEQUENT_HANDOVER;
import static org.baton.map.Operation.PROCESS_ACCESS_SIGNALLING;
import static org.baton.map.Operation.SEND_END_SIGNAL;

import java.util.List;
import org.baton.handover.Network.Dialogue;
import org.baton.map.AccessSignal;
import org.baton.map.IsdnAddress;
import org.baton.map.MapCodec;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;

/** A neighbour's end of a dialogue. It puts each message into the operation that TS 29.002 19.2 has for it. */
final class FakeDialogue extends End implements Dialogue {
    private final List<String> log;
    private final boolean isAnchor;
    private final int version;
    private int lastInvokeId;
    User user;

    /** The gateway's Prepare operation, until it is answered. */
    Component.Invoke asked;

    /** What came beside the last message. */
    Parameters beside = Parameters.EMPTY;

    FakeDialogue(String peer, boolean isAnchor, int version, List<String> log) {
        super(peer, Dialect.A);
        this.isAnchor = isAnchor;
        this.version = version;
        this.log = log;
    }

    @Override
    void say(Pdu pdu) {
        Step step = Lab.RULES.stepOf(Signal.of(pdu));
        boolean queued = step == Step.QUEUING && pdu.bssmap() != null;
        if (asked != null && (queued || step == Step.ACKNOWLEDGE || step == Step.FAILURE)) {
            answer(pdu, isAnchor ? Parameters.EMPTY : number());
        } else if (isAnchor) {
            invoke(FORWARD_ACCESS_SIGNALLING, pdu, Parameters.EMPTY);
        } else {
            invoke(step == Step.COMPLETE ? SEND_END_SIGNAL : PROCESS_ACCESS_SIGNALLING, pdu, Parameters.EMPTY);
        }
    }

    private static Parameters number() {
        return Parameters.EMPTY.with(Parameter.HANDOVER_NUMBER, IsdnAddress.international("99970003000"));
    }

    void invoke(Operation operation, Pdu pdu, Parameters more) {
        deliver(Component.invoke(
                ++lastInvokeId, operation.code(), MapCodec.encodeArgument(operation, version, carrying(pdu, more))));
    }

    void answer(Pdu pdu, Parameters more) {
        Component.Invoke invoke = asked;
        asked = null;
        Operation operation = Operation.of(invoke.operation());
        deliver(Component.result(
                invoke.invokeId(), operation.code(), MapCodec.encodeResult(operation, version, carrying(pdu, more))));
    }

    private static Parameters carrying(Pdu pdu, Parameters more) {
        return more.with(Parameter.AN_APDU, new AccessSignal(pdu.protocol(), pdu.octets()));
    }

    private void deliver(Component component) {
        if (open) {
            user.onComponent(component);
        }
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void send(Component component) {
        if (component instanceof Component.Invoke invoke) {
            Operation operation = Operation.of(invoke.operation());
            take(MapCodec.decodeArgument(operation, version, invoke.parameter()));
            if (operation == PREPARE_HANDOVER || operation == PREPARE_SUBSEQUENT_HANDOVER) {
                asked = invoke;
                dialect = Dialect.of(last().protocol());
            }
        } else if (component instanceof Component.ReturnResult result && result.operation() != null) {
            take(MapCodec.decodeResult(Operation.of(result.operation()), version, result.parameter()));
        } else {
            log.add(peer + " " + component);
        }
    }

    private void take(Parameters parameters) {
        beside = parameters;
        AccessSignal apdu = parameters.get(Parameter.AN_APDU);
        if (apdu != null) {
            received.addAll(Pdu.decodeAll(apdu.protocol(), apdu.signalInfo()));
            log.add(peer + " " + last().name());
        }
    }

    @Override
    public void end(List<Component> components) {
        components.forEach(this::send);
        open = false;
        log.add(peer + " closed");
    }

    @Override
    public void abort(MapAbort reason) {
        open = false;
        log.add(peer + " aborted");
    }
}
