package org.baton.handover;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.handover.Network.Dialogue;
import org.baton.handover.Observer.Fault;
import org.baton.handover.path.Trunk;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.MapCodec;
import org.baton.map.MapDataException;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.Problem;
import org.baton.rules.Breach;
import org.baton.rules.Cells;
import org.baton.rules.Event;
import org.baton.rules.Pdu;
import org.baton.rules.Refusal;
import org.baton.rules.RuleSet;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** A leg on a MAP dialogue: turns components into signals and back, for either end of the E-interface. */
abstract class DialogueLeg extends CallLeg implements HandoverLeg, Dialogue.User {
    static final int NONE = Integer.MIN_VALUE;

    /** TS 25.413 demands an address and an association even on E, where the relay puts in its own. */
    private static final InetSocketAddress PLACEHOLDER = new InetSocketAddress("0.0.0.0", 0);

    final Neighbour neighbour;

    @Nullable
    Dialogue dialogue;

    int version;

    /** That of the basic handover, in which all but the later handovers' own messages travel. */
    AccessProtocol protocol = AccessProtocol.BSSAP;

    /** Our Prepare Handover or Prepare Subsequent Handover, while it waits for its answer. */
    int askedId = NONE;

    /** The peer's, while it waits for ours. */
    int owedId = NONE;

    /** Send End Signal, which stays unanswered for as long as the relay has the mobile. */
    int endSignalId = NONE;

    int lastInvokeId;

    /** The latest Prepare Handover asks for handover numbers. */
    boolean numbersWanted;

    DialogueLeg(Msc msc, Neighbour neighbour, int version) {
        super(msc);
        this.neighbour = neighbour;
        this.version = version;
    }

    @Override
    public abstract Trunk path();

    /** False if this end of the dialogue does not take that operation. */
    abstract boolean takes(Operation operation);

    abstract void onInvoke(Operation operation, int invokeId, Parameters argument);

    /** The peer's invoke cannot be read, and has been answered. */
    abstract void onBadInvoke();

    abstract void onResult(Operation operation, Parameters result);

    abstract void onError(Operation operation, Event error);

    private boolean isAtAnchor() {
        return towards() == Towards.RELAY;
    }

    private Operation asked() {
        return isAtAnchor() ? Operation.PREPARE_HANDOVER : Operation.PREPARE_SUBSEQUENT_HANDOVER;
    }

    Operation owed() {
        return isAtAnchor() ? Operation.PREPARE_SUBSEQUENT_HANDOVER : Operation.PREPARE_HANDOVER;
    }

    @Override
    public void onComponent(Component component) {
        guard(() -> {
            if (component instanceof Component.Invoke invoke) {
                takeInvoke(invoke);
            } else if (component instanceof Component.ReturnResult result) {
                takeResult(result);
            } else if (component instanceof Component.ReturnError error) {
                MapError known = MapError.of(error.error());
                note(false, known == null ? "error " + error.error() : known.asnName());
                takeError(error.invokeId(), known == null ? Event.MAP_REJECT : Event.of(known));
            } else if (component instanceof Component.Reject reject) {
                note(false, "reject: " + reject.problem());
                Integer id = reject.invokeId();
                takeError(id == null ? askedId : id, Event.MAP_REJECT);
            }
        });
    }

    private void takeInvoke(Component.Invoke invoke) {
        Operation operation = Operation.of(invoke.operation());
        if (operation == null || !takes(operation)) {
            call().fault(Fault.UNEXPECTED, "operation " + invoke.operation() + " from " + neighbour.name());
            transmit(Component.reject(invoke.invokeId(), Problem.UNRECOGNIZED_OPERATION));
            onBadInvoke();
            return;
        }
        Parameters argument;
        try {
            argument = MapCodec.decodeArgument(operation, version, invoke.parameter());
        } catch (DecodeException e) {
            call().fault(Fault.MALFORMED, "from " + neighbour.name() + ": " + e.getMessage());
            if (e instanceof MapDataException data && operation == owed()) {
                sendError(invoke.invokeId(), data.error());
            } else {
                transmit(Component.reject(invoke.invokeId(), Problem.MISTYPED_ARGUMENT));
            }
            onBadInvoke();
            return;
        }
        onInvoke(operation, invoke.invokeId(), argument);
    }

    private void takeResult(Component.ReturnResult result) {
        Operation operation = answered(result.invokeId());
        if (operation == null) {
            return;
        }
        Parameters parameters;
        try {
            parameters = MapCodec.decodeResult(operation, version, result.parameter());
        } catch (DecodeException e) {
            call().fault(Fault.MALFORMED, "from " + neighbour.name() + ": " + e.getMessage());
            transmit(Component.reject(result.invokeId(), Problem.MISTYPED_RESULT));
            onError(operation, Event.MAP_REJECT);
            return;
        }
        onResult(operation, parameters);
    }

    private void takeError(int invokeId, Event error) {
        Operation operation = answered(invokeId);
        if (operation != null) {
            onError(operation, error);
        }
    }

    private @Nullable Operation answered(int invokeId) {
        if (invokeId != NONE && invokeId == askedId) {
            askedId = NONE;
            return asked();
        }
        if (invokeId != NONE && invokeId == endSignalId && !isAtAnchor()) {
            endSignalId = NONE;
            return Operation.SEND_END_SIGNAL;
        }
        call().fault(Fault.UNEXPECTED, neighbour.name() + " answered an invoke that is not waiting");
        return null;
    }

    /** The messages of an an-APDU that may cross E. One that cannot be read is counted, and gives none. */
    List<Signal> signalsOf(String carrier, Parameters parameters) {
        AccessSignal apdu = parameters.get(Parameter.AN_APDU);
        List<Signal> signals = new ArrayList<>(1);
        try {
            for (Pdu pdu : apdu == null ? List.<Pdu>of() : Pdu.decodeAll(apdu.protocol(), apdu.signalInfo())) {
                Signal signal = Signal.of(pdu, parameters);
                note(false, carrier, signal);
                if (rules().crossesE(pdu, isAtAnchor() ? Towards.ANCHOR : Towards.RELAY)) {
                    signals.add(signal);
                } else {
                    call().fault(Fault.UNEXPECTED, pdu.name() + " from " + neighbour.name() + " may not cross E");
                    call().traffic.decline(this, signal);
                }
            }
        } catch (DecodeException e) {
            call().fault(Fault.MALFORMED, "an-APDU from " + neighbour.name() + ": " + e.getMessage());
        }
        if (apdu == null) {
            note(false, carrier);
        }
        return signals;
    }

    /** Counts each presence rule that the peer broke, and gives the first that the operation must fail for. */
    @Nullable
    Event checkPresence(Operation operation, Signal signal) {
        if (version == 2 && Cells.isForUmts(signal.pdu())) {
            return null; // that version has no targetRNCId, so the request names the RNC (TS 29.010 4.7.1)
        }
        Event refusal = null;
        for (Breach breach : rules().breaches(operation, signal)) {
            call().fault(Fault.PRESENCE, operation.asnName() + " from " + neighbour.name() + ": " + breach.text());
            refusal = refusal == null ? breach.refusal() : refusal;
        }
        return refusal;
    }

    @Override
    public void send(Signal signal) {
        sendAccessSignalling(signal);
    }

    private void sendAccessSignalling(Signal signal) {
        Parameters argument = carrying(signal);
        if (version == 2 && !MapCodec.fitsVersion2(argument)) {
            call().fault(Fault.LIMIT, "MAP version 2 cannot carry this " + signal.name());
        } else {
            invoke(
                    isAtAnchor() ? Operation.FORWARD_ACCESS_SIGNALLING : Operation.PROCESS_ACCESS_SIGNALLING,
                    argument,
                    signal);
        }
    }

    /** Answers the peer's Prepare operation, or follows that answer up if it has gone already (TS 23.009 7.1). */
    void answer(@Nullable Signal signal, Parameters more) {
        if (owedId != NONE) {
            Parameters result = signal == null ? more : carrying(signal).withAll(more);
            Octets encoded = MapCodec.encodeResult(owed(), version, result);
            note(true, resultName(owed()), signal);
            transmit(Component.result(owedId, owed().code(), encoded));
            owedId = NONE;
        } else if (signal != null) {
            sendAccessSignalling(signal);
        }
    }

    /** Tells the peer that its handover fails: by the MAP error that the rules give, or else by a failure message. */
    void answerFailure(Trigger why, Situation situation) {
        MapError error = owedId != NONE && why instanceof Event event ? rules().errorFor(owed(), event) : null;
        Signal failure = error == null ? call().compose(Step.FAILURE, why, situation, this) : null;
        if (failure != null) {
            answer(failure, Parameters.EMPTY);
        } else if (owedId != NONE) {
            answerError(error);
        }
    }

    /** With no error given, the one that the operation has for faults of no particular kind. */
    void answerError(@Nullable MapError error) {
        MapError general = isAtAnchor() ? MapError.SUBSEQUENT_HANDOVER_FAILURE : MapError.SYSTEM_FAILURE;
        int invokeId = owedId;
        owedId = NONE;
        sendError(invokeId, error == null ? general : error);
    }

    void sendError(int invokeId, MapError error) {
        note(true, error.asnName());
        transmit(Component.error(invokeId, error.code()));
    }

    /** @throws Refusal if the dialogue's version cannot carry the argument */
    void ask(Parameters argument, Signal signal) {
        requireFit(argument, signal);
        askedId = invoke(asked(), argument, signal);
    }

    void requireFit(Parameters argument, Signal signal) {
        if (version == 2 && !MapCodec.fitsVersion2(argument)) {
            throw new Refusal(Event.MAP_VERSION, "MAP version 2 cannot carry this " + signal.name());
        }
    }

    int invoke(Operation operation, Parameters argument, Signal signal) {
        do {
            lastInvokeId = (lastInvokeId + 1) & Byte.MAX_VALUE;
        } while (lastInvokeId == askedId || lastInvokeId == endSignalId);
        note(true, operation.asnName(), signal);
        transmit(Component.invoke(
                lastInvokeId, operation.code(), MapCodec.encodeArgument(operation, version, argument)));
        return lastInvokeId;
    }

    static Parameters carrying(Signal signal) {
        return carrying(signal, signal.pdu().octets());
    }

    static Parameters carrying(Signal signal, Octets messages) {
        if (messages.length() > AccessSignal.MAX_OCTETS) {
            throw new Refusal(Event.TOO_LONG, signal.name() + " is too long for an an-APDU");
        }
        return signal.parameters()
                .with(Parameter.AN_APDU, new AccessSignal(signal.pdu().protocol(), messages));
    }

    static String resultName(Operation operation) {
        return switch (operation) {
            case PREPARE_HANDOVER -> "prepareHandover result";
            case PREPARE_SUBSEQUENT_HANDOVER -> "prepareSubsequentHandover result";
            default -> "sendEndSignal result";
        };
    }

    void transmit(Component component) {
        if (dialogue != null && dialogue.isOpen()) {
            dialogue.send(component);
        }
    }

    void end(List<Component> last) {
        if (dialogue != null && dialogue.isOpen()) {
            if (last.isEmpty()) {
                note(true, "MAP close");
            }
            dialogue.end(last);
        }
        dialogue = null;
    }

    void abort(MapAbort reason) {
        if (dialogue != null && dialogue.isOpen()) {
            note(true, "MAP abort");
            dialogue.abort(reason);
        }
        dialogue = null;
    }

    void noteEnd(Event how) {
        dialogue = null;
        if (how != Event.PEER_UNAVAILABLE) {
            note(false, how == Event.MAP_CLOSE ? "MAP close" : "MAP abort");
        }
    }

    RuleSet rules() {
        return call().rules(this);
    }

    @Override
    public @Nullable ConnectionLeg asConnection() {
        return null;
    }

    @Override
    public Peer peer() {
        return neighbour;
    }

    @Override
    public AccessProtocol protocol() {
        return protocol;
    }

    @Override
    public boolean isOpen() {
        return dialogue != null && dialogue.isOpen();
    }

    @Override
    public InetSocketAddress endpoint(int rabId) {
        return PLACEHOLDER;
    }
}
