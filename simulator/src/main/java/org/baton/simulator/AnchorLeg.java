package org.baton.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.baton.map.AccessProtocol;
import org.baton.map.IsdnAddress;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.RelocationNumber;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.MapAbort;
import org.baton.sigtran.isup.Circuit;
import org.baton.sigtran.isup.Medium;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.Ending;
import org.jspecify.annotations.Nullable;

/** The dialogue from a simulated anchor to the MSC that it hands a call to. */
final class AnchorLeg extends MapLeg {
    final AccessProtocol protocol;
    private final AnchoredCall call;
    private final Msc target;
    private final Attempt attempt;
    private List<Rab> rabs;
    private int awaitedCircuits;
    private int endSignal = NO_INVOKE;
    private int subsequent = NO_INVOKE;
    private boolean closed;
    private @Nullable Rab adding;
    private @Nullable Signal acknowledge;

    AnchorLeg(NeighbourMsc msc, AnchoredCall call, Attempt attempt) {
        super(msc);
        this.call = call;
        this.attempt = attempt;
        protocol = attempt.protocol;
        target = msc.mscOf(attempt.plan.target());
        rabs = attempt.source.rabs();
        if (protocol == AccessProtocol.BSSAP) {
            keepOneBearer();
        }
    }

    private void keepOneBearer() {
        rabs = rabs.size() > 1 ? List.of(rabs.get(0)) : rabs;
    }

    void open(int version) {
        Dialogue opened = version < 2 || (version == 2 && attempt.plan.target().isUmts())
                ? null
                : msc.point.tcap().open(msc.peer(target), ApplicationContext.handoverControl(version), this);
        if (opened == null) {
            giveUp(Result.NO_CAUSE);
        } else {
            adopt(opened);
            prepare();
        }
    }

    private void prepare() {
        boolean circuit = msc.callsHandoverNumbers && !rabs.isEmpty();
        invoke(
                prepareOperation(),
                attempt.plan.edit.apply(Presence.prepareHandover(attempt, rabs, circuit, version())));
    }

    @Override
    Operation prepareOperation() {
        return Operation.PREPARE_HANDOVER;
    }

    @Override
    void onPrepared(Parameters result, List<Signal> signals) {
        if (signals.isEmpty() && result.has(Parameter.MULTIPLE_BEARER_NOT_SUPPORTED) && rabs.size() > 1) {
            keepOneBearer();
            prepare();
        } else if (signals.isEmpty()) {
            msc.complain("the result of prepareHandover has no an-APDU");
            giveUp(Result.NO_CAUSE);
        } else if (adding != null) {
            onLaterBearer(adding, result, signals.get(0));
        } else if (Step.of(signals.get(0)) == Step.FAILURE || seizeCircuits(result)) {
            fromTarget(signals.get(0));
        }
    }

    private boolean seizeCircuits(Parameters result) {
        List<IsdnAddress> numbers = new ArrayList<>();
        IsdnAddress single = result.get(Parameter.HANDOVER_NUMBER);
        List<RelocationNumber> several = result.get(Parameter.RELOCATION_NUMBER_LIST);
        if (single != null) {
            numbers.add(single);
        } else if (several != null) {
            several.forEach(each -> numbers.add(each.handoverNumber()));
        }
        Medium medium = Rab.first(rabs) == Bearer.DATA ? Medium.UNRESTRICTED_64K : Medium.SPEECH;
        for (IsdnAddress number : numbers) {
            Circuit circuit = msc.point.isup().seize(target.pointCode(), number.digits(), medium, this);
            if (circuit == null) {
                giveUp(Result.NO_CAUSE);
                return false;
            }
            hold(circuit);
            awaitedCircuits++;
        }
        return true;
    }

    private void fromTarget(Signal signal) {
        switch (Step.of(signal)) {
            case ACKNOWLEDGE -> {
                acknowledge = signal;
                commandIfReady();
            }
            case FAILURE, CLEAR_REQUEST -> giveUp(signal.cause());
            default -> {}
        }
    }

    private void commandIfReady() {
        Signal ready = acknowledge;
        if (ready != null && awaitedCircuits == 0 && msc.isComplete(ready)) {
            acknowledge = null;
            call.onReady(ready);
        }
    }

    @Override
    public void onAddressComplete(Circuit circuit) {
        msc.note(false, "ACM");
        awaitedCircuits--;
        commandIfReady();
    }

    @Override
    public void onAnswer(Circuit circuit) {
        msc.note(false, "ANM");
    }

    @Override
    public void onReleased(Circuit circuit, int cause) {
        super.onReleased(circuit, cause);
        if (circuits().isEmpty() || endSignal == NO_INVOKE) {
            giveUp(Result.NO_CAUSE);
        }
    }

    @Override
    void onInvoke(int id, Operation operation, Parameters argument, List<Signal> signals) {
        if (operation == Operation.SEND_END_SIGNAL && endSignal == NO_INVOKE) {
            endSignal = id;
            call.onArrived();
        } else if (operation == Operation.PREPARE_SUBSEQUENT_HANDOVER) {
            subsequent = id;
            if (signals.isEmpty()) {
                msc.complain("prepareSubsequentHandover has no an-APDU");
                failSubsequent(Answer.error(MapError.DATA_MISSING));
            } else {
                call.onSubsequent(this, argument, signals.get(0));
            }
        } else if (operation != Operation.PROCESS_ACCESS_SIGNALLING) {
            msc.complain(operation.asnName() + " came from the relay");
        } else if (endSignal == NO_INVOKE) {
            signals.forEach(this::fromTarget);
        } else {
            signals.forEach(signal -> call.fromRemote(this, signal));
        }
    }

    void forward(Order order) {
        Signal signal = order.in(MscDialect.of(protocol), Termination.NONE);
        if (signal == null) {
            return;
        }
        boolean needsCircuit = order instanceof Order.Assign assign && lacksCircuit(assign.rab());
        invoke(needsCircuit ? prepareOperation() : Operation.FORWARD_ACCESS_SIGNALLING, signal, order.beside(protocol));
    }

    /** A later bearer gets its circuit by a second Prepare Handover on the open dialogue (TS 23.009 13.1). */
    private boolean lacksCircuit(Rab rab) {
        boolean known = protocol == AccessProtocol.BSSAP
                ? !rabs.isEmpty()
                : rabs.stream().anyMatch(other -> other.id() == rab.id());
        adding = msc.callsHandoverNumbers && !known && rab.bearer() != Bearer.SIGNALLING ? rab : null;
        return adding != null;
    }

    private void onLaterBearer(Rab rab, Parameters result, Signal answer) {
        if (Step.of(answer) != Step.ASSIGNMENT_FAILED) {
            rabs = Stream.concat(rabs.stream(), Stream.of(rab)).toList();
            seizeCircuits(result);
        }
        call.fromRemote(this, answer);
    }

    /** The first answer is the operation's result, and any later one is forwarded (TS 23.009 7.3.1). */
    void answerSubsequent(Signal signal) {
        int id = subsequent;
        subsequent = NO_INVOKE;
        if (id == NO_INVOKE || Step.of(signal) == Step.CANCELLED) {
            invoke(Operation.FORWARD_ACCESS_SIGNALLING, signal, Parameters.EMPTY);
        } else {
            result(id, Operation.PREPARE_SUBSEQUENT_HANDOVER, carrying(signal, Parameters.EMPTY));
        }
    }

    void failSubsequent(Answer answer) {
        fail(subsequent, answer, false);
        subsequent = NO_INVOKE;
        if (!isOpen()) {
            giveUp(Result.NO_CAUSE);
        }
    }

    @Override
    void onPrepareFailed() {
        if (adding == null) {
            giveUp(Result.NO_CAUSE);
        } else {
            call.fromRemote(this, BssDialect.INSTANCE.assignmentFailed(Result.NO_CAUSE));
        }
    }

    @Override
    void onGone(@Nullable Ending ending) {
        int offered = ending instanceof Ending.ContextRefused refused
                ? refused.offered().handoverControlVersion()
                : version();
        if (offered < version() && !closed) {
            open(offered);
        } else {
            giveUp(Result.NO_CAUSE);
        }
    }

    private void giveUp(int cause) {
        if (!closed) {
            close(MapAbort.User.HANDOVER_CANCELLATION);
            call.onRemoteGone(attempt, cause);
        }
    }

    /** Ends the dialogue: by the result of Send End Signal once that has come, and before that by an abort. */
    void close(MapAbort reason) {
        closed = true;
        releaseCircuits();
        if (endSignal != NO_INVOKE) {
            endWithResult(endSignal, Operation.SEND_END_SIGNAL, Parameters.EMPTY);
        } else {
            abort(reason);
        }
    }
}
