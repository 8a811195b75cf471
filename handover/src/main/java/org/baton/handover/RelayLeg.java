package org.baton.handover;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.handover.Observer.Fault;
import org.baton.map.AccessProtocol;
import org.baton.map.MapCodec;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.rules.Bearers;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Stored;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** The dialogue with a relay, on which the gateway is MSC-A or 3G_MSC-A (TS 29.002 19.2.2). */
final class RelayLeg extends DialogueLeg {
    private final Call call;
    int maxBearers;

    @Nullable
    OutgoingCircuits circuits;

    boolean numbersWanted;

    /** A positive answer that waits for the circuits to be through (TS 23.009 7.1). */
    @Nullable
    Signal withheld;

    /** The protocol of the relay's latest Prepare Subsequent Handover. */
    AccessProtocol subsequent = AccessProtocol.BSSAP;

    RelayLeg(Call call, Neighbour neighbour) {
        super(neighbour, neighbour.mapVersion());
        this.call = call;
        this.maxBearers = call.msc.settings.maxBearers();
    }

    @Override
    public void request(Handover handover, Route route) {
        protocol = handover.protocolOnE();
        prepare(handover);
    }

    private void prepare(Handover handover) {
        Situation situation = handover.situation(this, protocol);
        Signal request = call.require(Step.REQUEST, handover.required(), situation);
        Signal trace = call.compose(Step.TRACE, Event.NEW_LEG, situation);
        numbersWanted = neighbour.circuit() && !Bearers.ids(situation.stored()).isEmpty();
        Parameters argument = carrying(request);
        if (trace != null) {
            Parameters both =
                    carrying(request, request.pdu().octets().concat(trace.pdu().octets()));
            argument = version == 3 || MapCodec.fitsVersion2(both) ? both : argument;
        }
        requireFit(argument, request);
        if (!isOpen()) {
            end(List.of());
            dialogue = call.msc.network.open(neighbour, version, this);
        }
        if (dialogue == null) {
            throw new Refusal(Event.PEER_UNAVAILABLE, neighbour.name() + " cannot be reached");
        }
        ask(argument.with(Parameter.HO_NUMBER_NOT_REQUIRED, !numbersWanted), request);
        handover.await(call.msc.timeouts.prepare());
    }

    private void prepareAgain() {
        try {
            prepare(requireNonNull(call.handover));
        } catch (Refusal refusal) {
            call.fault(Fault.UNTRANSLATABLE, String.valueOf(refusal.getMessage()));
            fail(refusal.event());
        }
    }

    /** TS 29.002 18.2.4. */
    @Override
    public void onRefused(int offeredVersion) {
        call.msc.guard(call, () -> {
            note(false, "MAP refusal, offering version " + offeredVersion, null);
            dialogue = null;
            if (version == 3 && offeredVersion == 2) {
                version = 2;
                prepareAgain();
            } else {
                fail(Event.MAP_VERSION);
            }
        });
    }

    /** An assignment that needs a new circuit travels in a Prepare Handover (TS 23.009 13.1). */
    void assign(Signal assignment, Stored expected) {
        List<Integer> rabIds = Bearers.ids(expected);
        boolean covered = rabIds.isEmpty() || (circuits != null && circuits.cover(rabIds));
        if (!neighbour.circuit() || covered || askedId != NONE) {
            send(assignment);
            return;
        }
        numbersWanted = true;
        ask(carrying(assignment), assignment);
        startGuard(call.msc.timeouts.prepare(), () -> fail(Event.TIMER_EXPIRY));
    }

    @Override
    void onResult(Operation operation, Parameters result) {
        stopGuard();
        List<Signal> signals = signalsOf(resultName(operation), result);
        boolean isTarget = this != call.serving;
        if (isTarget && signals.isEmpty() && result.has(Parameter.MULTIPLE_BEARER_NOT_SUPPORTED) && maxBearers > 1) {
            maxBearers = 1;
            prepareAgain();
            return;
        }
        if (isTarget) {
            Integer offered = result.get(Parameter.MULTICALL_BEARER_INFO);
            maxBearers = offered == null ? 1 : Math.min(offered, maxBearers);
        }
        Step step = signals.isEmpty() ? Step.OTHER : call.rules().stepOf(signals.get(0));
        if (step == Step.FAILURE || step == Step.ASSIGNMENT_FAILURE) {
            take(signals.get(0));
            return;
        }
        // A result that comes with the end of its dialogue promises nothing; that end is reported next.
        Event obstacle = isOpen() ? seize(result, signals.isEmpty()) : null;
        if (obstacle != null) {
            fail(obstacle);
        } else if (isOpen() && !signals.isEmpty()) {
            take(signals.get(0));
        }
    }

    private @Nullable Event seize(Parameters result, boolean hasNoSignal) {
        if (!numbersWanted) {
            return hasNoSignal ? Event.DATA_MISSING : null;
        }
        circuits = circuits == null ? new OutgoingCircuits(this) : circuits;
        return circuits.seize(result, Bearers.isSpeech(call.traffic.expected()));
    }

    private void take(Signal signal) {
        Step step = circuits == null || circuits.areThrough()
                ? Step.OTHER
                : call.rules().stepOf(signal);
        if (step != Step.ACKNOWLEDGE && step != Step.ASSIGNMENT_COMPLETE) {
            call.receive(this, signal);
            return;
        }
        withheld = signal;
        if (this != call.serving && call.handover != null) {
            call.handover.stopWaiting();
        }
        startGuard(call.msc.timeouts.circuit(), () -> onCircuitFailure(false));
    }

    void onCircuitsThrough() {
        Signal signal = withheld;
        withheld = null;
        if (signal != null) {
            stopGuard();
            call.receive(this, signal);
        }
    }

    void onCircuitFailure(boolean wasThrough) {
        if (this == call.serving && wasThrough) {
            // The relay lets go of its circuits when it has lost the mobile, or the trunk has failed.
            if (call.handover == null || !call.handover.isExecuting()) {
                call.end(Event.CIRCUIT_FAILURE);
            }
        } else {
            fail(Event.CIRCUIT_FAILURE);
        }
    }

    @Override
    void onError(Operation operation, Event error) {
        fail(error);
    }

    /** The Prepare Handover fails: the basic handover, or a later assignment. */
    private void fail(Event why) {
        stopGuard();
        askedId = NONE;
        withheld = null;
        if (this != call.serving) {
            if (call.handover != null && call.handover.isBetween(this)) {
                call.handover.targetFailed(why);
            }
            return;
        }
        if (circuits != null) {
            circuits.releasePending();
        }
        call.traffic.answerItself(Step.ASSIGNMENT_FAILURE, why);
    }

    @Override
    boolean takes(Operation operation) {
        return operation != Operation.PREPARE_HANDOVER && operation != Operation.FORWARD_ACCESS_SIGNALLING;
    }

    @Override
    void onInvoke(Operation operation, int invokeId, Parameters argument) {
        List<Signal> signals = signalsOf(operation.asnName(), argument);
        if (operation == Operation.PREPARE_SUBSEQUENT_HANDOVER) {
            prepareSubsequent(invokeId, argument, signals);
            return;
        }
        if (operation == Operation.SEND_END_SIGNAL && endSignalId == NONE) {
            endSignalId = invokeId;
        }
        signals.forEach(this::take);
    }

    private void prepareSubsequent(int invokeId, Parameters argument, List<Signal> signals) {
        if (this != call.serving) {
            call.fault(Fault.UNEXPECTED, neighbour.name() + " hands on a mobile that it does not have");
            sendError(invokeId, MapError.SUBSEQUENT_HANDOVER_FAILURE);
            return;
        }
        if (signals.isEmpty() || call.rules().stepOf(signals.get(0)) != Step.REQUEST) {
            call.fault(Fault.PRESENCE, "prepareSubsequentHandover from " + neighbour.name() + " holds no request");
            sendError(
                    invokeId, argument.has(Parameter.AN_APDU) ? MapError.UNEXPECTED_DATA_VALUE : MapError.DATA_MISSING);
            return;
        }
        if (call.handover != null) {
            call.handover.supersede();
        }
        Signal request = signals.get(0);
        owedId = invokeId;
        subsequent = request.pdu().protocol();
        Requests.fromRelay(call, this, request, checkPresence(Operation.PREPARE_SUBSEQUENT_HANDOVER, request));
    }

    @Override
    void onBadInvoke() {
        // The invoke has been refused, and whatever waited for it has a timer.
    }

    @Override
    public void queued(Handover handover, Signal indication) {
        Signal signal = call.compose(Step.QUEUING, indication, handover.situation(this, subsequent));
        if (signal != null) {
            answer(signal, Parameters.EMPTY);
        }
    }

    @Override
    public void accepted(Handover handover, Signal acknowledge) {
        Signal signal = call.require(Step.ACKNOWLEDGE, acknowledge, handover.situation(this, subsequent));
        requireFit(carrying(signal), signal);
        answer(signal, Parameters.EMPTY);
    }

    @Override
    public void refused(Handover handover, Trigger why) {
        answerFailure(why, handover.situation(this, subsequent));
    }

    @Override
    public void abandon(Trigger why, Consumer<Trigger> then) {
        if (why == Event.TARGET_REFUSED || (why instanceof Event event && event.isMapError())) {
            end(List.of());
        } else if (why == Event.CIRCUIT_FAILURE) {
            abort(MapAbort.User.NETWORK_PATH_RELEASE);
        } else {
            abort(call.hasEnded() ? MapAbort.User.CALL_RELEASE : MapAbort.User.HANDOVER_CANCELLATION);
        }
        close();
        then.accept(why);
    }

    /** The circuits go first, since the relay clears its radio side only when both have (TS 29.010 4.7.1). */
    @Override
    public void release(Trigger why) {
        close();
        if (isOpen() && endSignalId != NONE) {
            note(true, resultName(Operation.SEND_END_SIGNAL), null);
            Octets result = MapCodec.encodeResult(Operation.SEND_END_SIGNAL, version, Parameters.EMPTY);
            end(List.of(Component.result(endSignalId, Operation.SEND_END_SIGNAL.code(), result)));
        } else {
            end(List.of());
        }
    }

    @Override
    public void onEnded(Event how) {
        call.msc.guard(call, () -> {
            noteEnd(how);
            close();
            call.lost(this, how);
        });
    }

    @Override
    public void drop() {
        abort(MapAbort.User.NETWORK_PATH_RELEASE);
        close();
    }

    private void close() {
        stopGuard();
        askedId = NONE;
        withheld = null;
        if (circuits != null) {
            circuits.releaseAll();
            circuits = null;
        }
    }

    @Override
    public void keepBearers(List<Integer> rabIds) {
        if (circuits != null) {
            circuits.keep(rabIds);
        }
    }

    @Override
    Call call() {
        return call;
    }

    @Override
    public Towards towards() {
        return Towards.RELAY;
    }

    @Override
    public int maxBearers() {
        return protocol == AccessProtocol.RANAP ? maxBearers : 1;
    }
}
