package org.baton.handover;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.baton.handover.Network.Dialogue;
import org.baton.handover.Observer.Fault;
import org.baton.map.AccessProtocol;
import org.baton.map.IsdnAddress;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.rules.Bearers;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.baton.rules.Stored;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** The dialogue with the anchor, on which the gateway is MSC-B or 3G_MSC-B (TS 29.002 19.2.3). */
final class AnchorLeg extends DialogueLeg {
    private Call call;

    @Nullable
    IncomingCircuits circuits;

    boolean numbersWanted;

    /** The anchor was told that the handover fails, and may ask again on this dialogue. */
    boolean mayAskAgain;

    /** The protocol of a subsequent handover that the anchor has in hand. */
    @Nullable
    AccessProtocol subsequent;

    @Nullable
    Consumer<Trigger> onCancelled;

    /** Why the radio side will be cleared, once the anchor has released its circuits too (TS 29.010 4.7.1). */
    @Nullable
    Event ending;

    AnchorLeg(Msc msc, Neighbour neighbour, int version, @Nullable Dialogue dialogue) {
        super(neighbour, version);
        this.dialogue = dialogue;
        this.call = msc.newCall(this);
        startGuard(msc.timeouts.release(), () -> call.end(Event.TIMER_EXPIRY));
    }

    @Override
    boolean takes(Operation operation) {
        return operation == Operation.PREPARE_HANDOVER || operation == Operation.FORWARD_ACCESS_SIGNALLING;
    }

    @Override
    void onInvoke(Operation operation, int invokeId, Parameters argument) {
        if (operation == Operation.PREPARE_HANDOVER && mayAskAgain) {
            mayAskAgain = false;
            call = call.msc.newCall(this);
        }
        List<Signal> signals = signalsOf(operation.asnName(), argument);
        if (operation == Operation.FORWARD_ACCESS_SIGNALLING) {
            signals.forEach(this::forwarded);
        } else if (owedId != NONE || call.hasEnded() || (call.serving == null && call.handover != null)) {
            call.fault(Fault.UNEXPECTED, "prepareHandover from " + neighbour.name() + ", before the last was over");
            sendError(invokeId, MapError.SYSTEM_FAILURE);
        } else {
            owedId = invokeId;
            numbersWanted = !argument.has(Parameter.HO_NUMBER_NOT_REQUIRED);
            if (call.serving == null) {
                PrepareHandover.basic(this, argument, signals);
            } else {
                PrepareHandover.forBearer(this, argument, signals);
            }
        }
    }

    private void forwarded(Signal signal) {
        checkPresence(Operation.FORWARD_ACCESS_SIGNALLING, signal);
        if (onCancelled != null && call.rules().stepOf(signal) == Step.CANCEL_ACKNOWLEDGE) {
            cancelled(signal);
        } else {
            call.receive(this, signal);
        }
    }

    @Override
    public void send(Signal signal) {
        Step step = owedId == NONE ? Step.OTHER : call.rules().stepOf(signal);
        if (step == Step.ASSIGNMENT_COMPLETE || step == Step.QUEUING) {
            answer(signal, numbers(null));
        } else if (step == Step.ASSIGNMENT_FAILURE) {
            withdrawNumbers();
            answer(signal, Parameters.EMPTY);
        } else {
            super.send(signal);
        }
    }

    /** An error that ends the basic handover ends its dialogue too, in the same message. */
    @Override
    void sendError(int invokeId, MapError error) {
        if (call.serving == null && owedId == NONE && !isExecuting()) {
            note(true, error.asnName(), null);
            end(List.of(Component.error(invokeId, error.code())));
        } else {
            super.sendError(invokeId, error);
        }
    }

    private boolean isExecuting() {
        return call.handover != null && call.handover.isExecuting();
    }

    @Override
    void onBadInvoke() {
        if (call.serving == null && (call.handover == null || !isOpen())) {
            end(List.of());
            call.end(Event.MALFORMED);
        }
    }

    @Override
    public void reserve(Handover handover) {
        reserveNumbers(call.stored);
    }

    void reserveNumbers(Stored stored) {
        if (numbersWanted) {
            circuits = circuits == null ? new IncomingCircuits(this) : circuits;
            circuits.reserve(Bearers.ids(stored));
        }
    }

    private void withdrawNumbers() {
        if (circuits != null) {
            circuits.withdraw();
        }
    }

    Parameters numbers(@Nullable Stored granted) {
        return circuits == null || owedId == NONE ? Parameters.EMPTY : circuits.announce(granted);
    }

    @Override
    public void queued(Handover handover, Signal indication) {
        Signal signal = call.compose(Step.QUEUING, indication, handover.situation(this, protocol));
        if (signal != null) {
            answer(signal, numbers(null));
        }
    }

    @Override
    public void accepted(Handover handover, Signal acknowledge) {
        Signal signal = call.require(Step.ACKNOWLEDGE, acknowledge, handover.situation(this, protocol));
        requireFit(carrying(signal), signal);
        answer(signal, numbers(call.rules().learn(call.stored, acknowledge, Direction.UPLINK)));
    }

    @Override
    public void refused(Handover handover, Trigger why) {
        answerFailure(why, handover.situation(this, protocol));
        mayAskAgain = isOpen();
    }

    void detected(Handover handover, Signal detect) {
        answerCircuits();
        call.tell(Step.DETECT, detect, handover.situation(this, protocol), this);
    }

    void completed(Handover handover, Signal complete) {
        answerCircuits();
        Signal signal = call.require(Step.COMPLETE, complete, handover.situation(this, protocol));
        endSignalId = invoke(Operation.SEND_END_SIGNAL, carrying(signal), signal);
        awaitEndSignalResult();
    }

    void awaitEndSignalResult() {
        startGuard(call.msc.timeouts.endSignal(), () -> {
            abort(MapAbort.User.REMOTE_OPERATIONS_FAILURE);
            call.end(Event.TIMER_EXPIRY);
        });
    }

    private void answerCircuits() {
        if (circuits != null) {
            circuits.answer();
        }
    }

    @Override
    public void request(Handover handover, Route route) {
        AccessProtocol onE = handover.protocolOnE();
        Signal signal = call.require(Step.REQUEST, handover.required(), handover.situation(this, onE));
        IsdnAddress number = IsdnAddress.international(((Neighbour) route.peer()).number());
        if (!isOpen()) {
            throw new Refusal(Event.PEER_UNAVAILABLE, "the anchor has ended the dialogue");
        }
        ask(carrying(signal).with(Parameter.TARGET_MSC_NUMBER, number), signal);
        subsequent = onE;
        handover.await(call.msc.timeouts.subsequent());
    }

    @Override
    public void abandon(Trigger why, Consumer<Trigger> then) {
        AccessProtocol onE = why == Event.TARGET_REFUSED ? null : subsequent;
        subsequent = null;
        askedId = NONE;
        cancelled(why);
        if (onE != null) {
            call.tell(Step.CANCEL, why, call.situation(this).in(onE), this);
        }
        if (onE == AccessProtocol.RANAP && isOpen()) {
            onCancelled = then;
            startGuard(call.msc.timeouts.release(), () -> cancelled(Event.TIMER_EXPIRY));
        } else {
            then.accept(why);
        }
    }

    void cancelled(Trigger how) {
        Consumer<Trigger> then = onCancelled;
        onCancelled = null;
        if (then != null) {
            awaitEndSignalResult();
            then.accept(how);
        }
    }

    @Override
    void onResult(Operation operation, Parameters result) {
        if (operation == Operation.SEND_END_SIGNAL) {
            note(false, resultName(operation), null);
            onEndSignalResult();
            return;
        }
        List<Signal> signals = signalsOf(resultName(operation), result);
        if (signals.isEmpty()) {
            failSubsequent(Event.DATA_MISSING);
        } else {
            call.receive(this, signals.get(0));
        }
    }

    private void onEndSignalResult() {
        Handover handover = call.handover;
        boolean moved = handover != null && handover.isThroughAnchor() && handover.isExecuting();
        if (handover != null && moved) {
            handover.succeedElsewhere();
        }
        ending = moved ? Event.SUBSEQUENT_COMPLETED : Event.END_SIGNAL_RESULT;
        onCancelled = null;
        end(List.of());
        if (circuits != null && circuits.isConnected() && !call.hasEnded()) {
            startGuard(call.msc.timeouts.release(), this::finishEnding);
        } else {
            finishEnding();
        }
    }

    void onCircuitsReleased() {
        if (ending != null) {
            finishEnding();
        }
    }

    private void finishEnding() {
        call.end(requireNonNull(ending));
        close();
    }

    @Override
    void onError(Operation operation, Event error) {
        if (operation == Operation.SEND_END_SIGNAL) {
            abort(MapAbort.User.REMOTE_OPERATIONS_FAILURE);
            call.end(Event.MAP_ABORT);
        } else {
            subsequent = null;
            failSubsequent(error);
        }
    }

    private void failSubsequent(Event why) {
        if (call.handover != null && call.handover.isThroughAnchor()) {
            call.handover.targetFailed(why);
        }
    }

    @Override
    public void onRefused(int offeredVersion) {
        onEnded(Event.MAP_ABORT);
    }

    @Override
    public void onEnded(Event how) {
        if (ending != null) {
            return;
        }
        call.msc.guard(call, () -> {
            noteEnd(how);
            close();
            boolean inSubsequent = call.handover != null && call.handover.isThroughAnchor();
            call.end(inSubsequent ? how.inSubsequentHandover() : how);
        });
    }

    @Override
    public void release(Trigger why) {
        if (owedId != NONE && call.serving == null) {
            answerError(null);
        }
        if (!isOpen()) {
            close();
        } else if (mayAskAgain) {
            withdrawNumbers();
            closeCircuits();
            startGuard(call.msc.timeouts.release(), this::close);
        } else if (endSignalId != NONE) {
            // Only the anchor may end a call, so it is asked to.
            onCancelled = null;
            call.tell(Step.RELEASE_REQUEST, why, this);
            startGuard(call.msc.timeouts.release(), this::drop);
        } else {
            drop();
        }
    }

    @Override
    public void drop() {
        abort(MapAbort.User.RADIO_CHANNEL_RELEASE);
        close();
    }

    void close() {
        end(List.of());
        stopGuard();
        closeCircuits();
        mayAskAgain = false;
        onCancelled = null;
    }

    private void closeCircuits() {
        if (circuits != null) {
            circuits.releaseAll();
            circuits = null;
        }
    }

    @Override
    public void keepBearers(List<Integer> rabIds) {
        // The circuits are the anchor's to release.
    }

    @Override
    Call call() {
        return call;
    }

    @Override
    public Towards towards() {
        return Towards.ANCHOR;
    }

    @Override
    public int maxBearers() {
        return call.msc.settings.maxBearers();
    }
}
