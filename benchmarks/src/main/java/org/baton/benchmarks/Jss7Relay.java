package org.baton.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.tcap.Code;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.TcapCodec;
import org.mobicents.protocols.asn.Tag;
import org.mobicents.protocols.ss7.tcap.api.ComponentPrimitiveFactory;
import org.mobicents.protocols.ss7.tcap.api.TCAPException;
import org.mobicents.protocols.ss7.tcap.api.TCAPProvider;
import org.mobicents.protocols.ss7.tcap.api.TCAPSendException;
import org.mobicents.protocols.ss7.tcap.api.TCListener;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.Dialog;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCBeginIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCContinueIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCContinueRequest;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCEndIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCNoticeIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCPAbortIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCUniIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCUserAbortIndication;
import org.mobicents.protocols.ss7.tcap.asn.comp.Invoke;
import org.mobicents.protocols.ss7.tcap.asn.comp.OperationCode;
import org.mobicents.protocols.ss7.tcap.asn.comp.Parameter;
import org.mobicents.protocols.ss7.tcap.asn.comp.ReturnResultLast;

/** Answers each Begin at once with three ready-made components. It neither reads nor writes any MAP. */
final class Jss7Relay implements TCListener {
    /** Where a UDT points to its data (Q.713 4.10). */
    private static final int DATA_POINTER = 4;

    private record Answer(boolean isResult, long invokeId, OperationCode operation, Parameter parameter) {}

    private final TCAPProvider provider;
    private final ComponentPrimitiveFactory factory;
    private final List<Answer> answers;

    Jss7Relay(TCAPProvider provider, List<Octets> unitdata) {
        this.provider = provider;
        factory = provider.getComponentPrimitiveFactory();
        answers = unitdata.stream().map(this::prepare).toList();
    }

    private Answer prepare(Octets unitdata) {
        Octets message = unitdata.slice(DATA_POINTER + unitdata.get(DATA_POINTER) + 1);
        Component component = TcapCodec.decode(message).components().get(0);
        if (component instanceof Component.Invoke invoke) {
            return prepare(false, invoke.invokeId(), invoke.operation(), requireNonNull(invoke.parameter()));
        }
        Component.ReturnResult result = (Component.ReturnResult) component;
        return prepare(true, result.invokeId(), requireNonNull(result.operation()), requireNonNull(result.parameter()));
    }

    private Answer prepare(boolean isResult, int invokeId, Code code, Octets element) {
        OperationCode operation = factory.createOperationCode();
        operation.setLocalOperationCode((long) ((Code.Local) code).value());
        Parameter parameter = factory.createParameter(element.get(0) & Tag.TAG_MASK, Tag.CLASS_CONTEXT_SPECIFIC, false);
        parameter.setData(new BerReader("MAP", element).contents(element.get(0)).toByteArray());
        return new Answer(isResult, invokeId, operation, parameter);
    }

    @Override
    public void onTCBegin(TCBeginIndication begin) {
        try {
            for (Answer answer : answers) {
                send(begin.getDialog(), answer);
            }
        } catch (TCAPException | TCAPSendException e) {
            throw new IllegalStateException(e);
        }
    }

    private void send(Dialog dialog, Answer answer) throws TCAPException, TCAPSendException {
        TCContinueRequest request = provider.getDialogPrimitiveFactory().createContinue(dialog);
        if (answer.isResult()) {
            ReturnResultLast result = factory.createTCResultLastRequest();
            result.setInvokeId(answer.invokeId());
            result.setOperationCode(answer.operation());
            result.setParameter(answer.parameter());
            dialog.sendComponent(result);
            request.setApplicationContextName(dialog.getApplicationContextName());
        } else {
            Invoke invoke = factory.createTCInvokeRequest();
            // jSS7 counts from 0, and the recorded End answers the gateway's id.
            long id = dialog.getNewInvokeId();
            invoke.setInvokeId(id < answer.invokeId() ? dialog.getNewInvokeId() : id);
            invoke.setOperationCode(answer.operation());
            invoke.setParameter(answer.parameter());
            dialog.sendComponent(invoke);
        }
        dialog.send(request);
    }

    @Override
    public void onTCEnd(TCEndIndication end) {
        if (!(end.getComponents()[0] instanceof ReturnResultLast)) {
            System.err.println("The End was not taken as the result of Send End Signal");
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public void onTCUni(TCUniIndication indication) {}

    @Override
    public void onTCContinue(TCContinueIndication indication) {}

    @Override
    public void onTCUserAbort(TCUserAbortIndication indication) {}

    @Override
    public void onTCPAbort(TCPAbortIndication indication) {}

    @Override
    public void onTCNotice(TCNoticeIndication indication) {}

    @Override
    public void onDialogReleased(Dialog dialog) {}

    @Override
    public void onInvokeTimeout(Invoke invoke) {}

    @Override
    public void onDialogTimeout(Dialog dialog) {}
}
