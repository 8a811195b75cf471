package org.baton.interop;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.baton.map.Operation;
import org.mobicents.protocols.ss7.sccp.parameter.SccpAddress;
import org.mobicents.protocols.ss7.tcap.api.TCAPException;
import org.mobicents.protocols.ss7.tcap.api.TCAPProvider;
import org.mobicents.protocols.ss7.tcap.api.TCAPSendException;
import org.mobicents.protocols.ss7.tcap.api.TCListener;
import org.mobicents.protocols.ss7.tcap.api.tc.component.InvokeClass;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.Dialog;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.TRPseudoState;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCBeginIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCBeginRequest;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCContinueIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCContinueRequest;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCEndIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCEndRequest;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCNoticeIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCPAbortIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCUniIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TCUserAbortIndication;
import org.mobicents.protocols.ss7.tcap.api.tc.dialog.events.TerminationType;
import org.mobicents.protocols.ss7.tcap.asn.ApplicationContextName;
import org.mobicents.protocols.ss7.tcap.asn.comp.Component;
import org.mobicents.protocols.ss7.tcap.asn.comp.Invoke;
import org.mobicents.protocols.ss7.tcap.asn.comp.ReturnResultLast;

/**
 * A TCAP user on jSS7, which has no handover operations of its own. It is MSC-B to one gateway and MSC-A to another:
 * it ends each dialogue in jSS7, and repeats the operations and their results in a dialogue that jSS7 opens.
 */
final class Jss7Neighbour implements TCListener {
    private record Call(Dialog dialog, long invokeId) {}

    /** Whatever a handover that goes well does not have. */
    final List<String> mishaps = new CopyOnWriteArrayList<>();

    final List<Long> operations = new CopyOnWriteArrayList<>();

    private final TCAPProvider tcap;
    private final SccpAddress own;
    private final SccpAddress onward;
    private final Map<Dialog, Dialog> partners = new ConcurrentHashMap<>();
    private final Map<Call, Long> askedAs = new HashMap<>();
    private ApplicationContextName context;

    Jss7Neighbour(TCAPProvider tcap, SccpAddress own, SccpAddress onward) {
        this.tcap = tcap;
        this.own = own;
        this.onward = onward;
        tcap.addTCListener(this);
    }

    int dialogues() {
        return partners.size();
    }

    @Override
    public synchronized void onTCBegin(TCBeginIndication begun) {
        try {
            Dialog out = tcap.getNewDialog(own, onward);
            partners.put(begun.getDialog(), out);
            partners.put(out, begun.getDialog());
            context = begun.getApplicationContextName();
            repeat(begun.getDialog(), begun.getComponents(), out);
            TCBeginRequest begin = tcap.getDialogPrimitiveFactory().createBegin(out);
            begin.setApplicationContextName(context);
            out.send(begin);
        } catch (TCAPException | TCAPSendException e) {
            mishaps.add(e.toString());
        }
    }

    @Override
    public synchronized void onTCContinue(TCContinueIndication continued) {
        Dialog out = partners.get(continued.getDialog());
        try {
            repeat(continued.getDialog(), continued.getComponents(), out);
            TCContinueRequest next = tcap.getDialogPrimitiveFactory().createContinue(out);
            if (out.getState() == TRPseudoState.InitialReceived) {
                next.setApplicationContextName(context);
            }
            out.send(next);
        } catch (TCAPException | TCAPSendException e) {
            mishaps.add(e.toString());
        }
    }

    @Override
    public synchronized void onTCEnd(TCEndIndication ended) {
        Dialog out = partners.get(ended.getDialog());
        try {
            repeat(ended.getDialog(), ended.getComponents(), out);
            TCEndRequest end = tcap.getDialogPrimitiveFactory().createEnd(out);
            end.setTermination(TerminationType.Basic);
            out.send(end);
        } catch (TCAPException | TCAPSendException e) {
            mishaps.add(e.toString());
        }
    }

    private void repeat(Dialog from, Component[] components, Dialog to) throws TCAPException, TCAPSendException {
        for (Component component : components == null ? new Component[0] : components) {
            if (component instanceof Invoke invoke) {
                to.sendComponent(repeat(from, invoke, to));
            } else if (component instanceof ReturnResultLast result) {
                ReturnResultLast again = tcap.getComponentPrimitiveFactory().createTCResultLastRequest();
                again.setInvokeId(askedAs.remove(new Call(from, result.getInvokeId())));
                again.setOperationCode(result.getOperationCode());
                again.setParameter(result.getParameter());
                to.sendComponent(again);
            } else {
                mishaps.add(component.toString());
            }
        }
    }

    private Invoke repeat(Dialog from, Invoke invoke, Dialog to) throws TCAPException {
        Long code = invoke.getOperationCode().getLocalOperationCode();
        operations.add(code);
        boolean answered = Operation.of(code.intValue()).hasResult();
        Invoke again = tcap.getComponentPrimitiveFactory()
                .createTCInvokeRequest(answered ? InvokeClass.Class1 : InvokeClass.Class4);
        again.setInvokeId(to.getNewInvokeId());
        again.setOperationCode(invoke.getOperationCode());
        again.setParameter(invoke.getParameter());
        again.setTimeout(Duration.ofMinutes(10).toMillis());
        if (answered) {
            askedAs.put(new Call(to, again.getInvokeId()), invoke.getInvokeId());
        } else {
            from.processInvokeWithoutAnswer(invoke.getInvokeId());
        }
        return again;
    }

    @Override
    public void onDialogReleased(Dialog dialog) {
        partners.remove(dialog);
    }

    @Override
    public void onDialogTimeout(Dialog dialog) {
        dialog.keepAlive();
    }

    @Override
    public void onInvokeTimeout(Invoke invoke) {
        mishaps.add("no answer to " + invoke);
    }

    @Override
    public void onTCUni(TCUniIndication message) {
        mishaps.add("a unidirectional message");
    }

    @Override
    public void onTCUserAbort(TCUserAbortIndication abort) {
        mishaps.add("a user abort");
    }

    @Override
    public void onTCPAbort(TCPAbortIndication abort) {
        mishaps.add("a provider abort: " + abort.getPAbortCause());
    }

    @Override
    public void onTCNotice(TCNoticeIndication notice) {
        mishaps.add("a returned message: " + notice.getReportCause());
    }
}
