package org.baton.simulator;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.simulator.Calls.Call;
import org.baton.simulator.Result.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A mobile station. It moves to the channel that the handover command really names, and only if that channel has its
 * keys. It runs one handover and one call-control procedure at a time; each future completes on the simulation's
 * thread, and never exceptionally.
 */
public final class Mobile {
    private final Simulation simulation;
    private final String imsi;
    private final Profile profile;
    private final Calls calls = new Calls();
    private final Waiting waiting;
    private boolean connected;
    private boolean hangingUp;
    private Answer nextAnswer = Answer.ACCEPT;

    /** Null while it is idle or between cells. */
    private @Nullable Channel channel;

    private @Nullable Attempt attempt;
    private @Nullable CallControl network;
    private @Nullable Keys keys;
    private @Nullable Keys freshKeys;
    private @Nullable Call toSetUp;
    private @Nullable List<Octets> unsent;
    private @Nullable Flow uplink;
    private @Nullable Flow downlink;
    private @Nullable Consumer<Octets> listener;

    Mobile(Simulation simulation, String imsi, Profile profile) {
        this.simulation = simulation;
        this.imsi = imsi;
        this.profile = profile;
        waiting = new Waiting(simulation);
    }

    public String imsi() {
        return imsi;
    }

    public Profile profile() {
        return profile;
    }

    /** The keys that it ciphers with; null if it does not. */
    public @Nullable Keys keys() {
        return keys;
    }

    /** Whether it has a connection, even if it is between cells. */
    public boolean isConnected() {
        return connected;
    }

    /** Null while it is idle or between cells. */
    public @Nullable Cell cell() {
        return channel == null ? null : channel.cell();
    }

    /** How many calls it has, held ones included. */
    public int calls() {
        return calls.all().size();
    }

    /** The channel that it is on, to act as its radio node. */
    public Channel radio() {
        if (channel == null) {
            throw new IllegalStateException(this + " is on no channel");
        }
        return channel;
    }

    /** Whether its first message has reached a simulated core or neighbour. */
    public boolean hasNetwork() {
        return network != null;
    }

    /** Its call control in the simulated core or neighbour, to act as the network. */
    public CallControl network() {
        if (network == null) {
            throw new IllegalStateException(this + " has reached no simulated MSC");
        }
        return network;
    }

    public Flow uplink() {
        if (uplink == null) {
            uplink = new Flow(false, this::send);
        }
        return uplink;
    }

    public Flow downlink() {
        if (downlink == null) {
            downlink = new Flow(true, message -> network().send(message));
        }
        return downlink;
    }

    /** Connects in a cell, and makes the call of its profile. */
    public CompletableFuture<Result> call(Cell cell) {
        return run(!connected, () -> {
            toSetUp = profile.bearer() == Bearer.SIGNALLING ? null : new Call(0, new Rab(1, profile.bearer()), false);
            if (!connect(cell, Nas.serviceRequest(imsi, profile.bearer()))) {
                waiting.end(Result.of(Outcome.CLEARED));
            }
        });
    }

    /**
     * Connects with a first message of the caller's own, and leaves all of layer 3 to the caller: for a real core.
     *
     * @return false if the cell's node cannot reach its MSC
     */
    public boolean connect(Cell cell, Octets first, Consumer<Octets> onDownlink) {
        if (connected) {
            throw new IllegalStateException(this + " is connected already");
        }
        listener = onDownlink;
        return connect(cell, first);
    }

    private boolean connect(Cell cell, Octets first) {
        Node node = simulation.serverOf(cell);
        if (node == null) {
            throw new IllegalArgumentException("no simulated node serves " + cell);
        }
        keys = null;
        freshKeys = null;
        network = null;
        Channel given = node.admit(this, cell, first);
        if (given == null) {
            return false;
        }
        connected = true;
        simulation.connected().put(imsi, this);
        channel = given;
        given.seize(this);
        given.updateClassmark();
        return true;
    }

    /** Ends when the source is cleared, or has the mobile for good. */
    public CompletableFuture<Result> handOver(Plan plan) {
        if (channel == null || attempt != null) {
            return completedFuture(Result.of(Outcome.NOT_STARTED));
        }
        Attempt next = new Attempt(simulation, this, channel, plan);
        attempt = next;
        next.start();
        return next.result;
    }

    /** Holds the newest active call. */
    public CompletableFuture<Result> hold() {
        return ask(calls.find(call -> !call.held()), Nas.HOLD);
    }

    /** Retrieves the call that was held last. */
    public CompletableFuture<Result> retrieve() {
        return ask(calls.find(Call::held), Nas.RETRIEVE);
    }

    private CompletableFuture<Result> ask(@Nullable Call call, int type) {
        int transaction = call == null ? 0 : call.transaction();
        return run(call != null, () -> send(Nas.cc(false, transaction, type)));
    }

    /** Another call on the newest call's traffic channel, which the network allows only if that call is held. */
    public CompletableFuture<Result> addCall(Bearer bearer) {
        return add(new Rab(calls.all().isEmpty() ? 1 : calls.all().get(0).rab().id(), bearer));
    }

    /** Another call on a bearer of its own (Multicall, TS 23.135). */
    public CompletableFuture<Result> addBearer(Bearer bearer) {
        return add(new Rab(calls.freeStream(), bearer));
    }

    private CompletableFuture<Result> add(Rab rab) {
        int transaction = calls.freeTransaction();
        return run(connected && transaction >= 0 && rab.bearer() != Bearer.SIGNALLING, () -> {
            toSetUp = new Call(transaction, rab, false);
            send(Nas.serviceRequest(imsi, rab.bearer()));
        });
    }

    /** Ends the newest call only. After the last one the network clears the connection. */
    public CompletableFuture<Result> endCall() {
        return run(calls() > 0, () -> disconnect(calls.all().get(0)));
    }

    /** Ends every call, and completes when the channel is released. */
    public CompletableFuture<Result> hangUp() {
        return run(connected, () -> {
            hangingUp = true;
            if (calls() == 0) {
                send(Nas.mm(Nas.CM_SERVICE_ABORT));
            }
            calls.all().forEach(this::disconnect);
        });
    }

    private void disconnect(Call call) {
        send(Nas.cc(false, call.transaction(), Nas.DISCONNECT, Nas.NORMAL_CLEARING));
    }

    private CompletableFuture<Result> run(boolean possible, Runnable action) {
        CompletableFuture<Result> future = new CompletableFuture<>();
        if (!possible) {
            future.complete(Result.of(Outcome.NOT_STARTED));
        } else if (waiting.begin(future::complete)) {
            action.run();
        }
        return future;
    }

    /** Sends any layer 3 message, as soon as it is on a channel. */
    public void send(Octets layer3) {
        if (channel != null) {
            channel.uplink(Nas.sapi(layer3), layer3);
        } else if (unsent != null) {
            unsent.add(layer3);
        }
    }

    void receive(int sapi, Octets message) {
        if (sapi != Nas.sapi(message)) {
            simulation.complain(toString(), "a message for SAPI " + Nas.sapi(message) + " came on SAPI " + sapi);
        }
        if (listener != null) {
            listener.accept(message);
        } else if (Nas.isNumbered(message)) {
            downlink().record(message);
        } else if (Nas.discriminator(message) == Nas.CC) {
            onCallControl(Nas.transaction(message), message);
        } else if (Nas.discriminator(message) == Nas.MM) {
            onMobilityManagement(message);
        }
    }

    private void onMobilityManagement(Octets message) {
        if (Nas.type(message) == Nas.AUTHENTICATION_REQUEST) {
            Keys derived = Nas.keys(imsi, message);
            freshKeys = derived;
            send(Nas.mm(Nas.AUTHENTICATION_RESPONSE).concat(derived.response()));
        } else if (Nas.type(message) == Nas.CM_SERVICE_ACCEPT && !setUp() && calls() == 0) {
            waiting.end(Result.DONE);
        }
    }

    private boolean setUp() {
        Call call = toSetUp;
        toSetUp = null;
        if (call != null) {
            calls.put(call);
            send(Nas.setup(call.transaction(), call.rab().bearer(), call.rab().id()));
        }
        return call != null;
    }

    private void onCallControl(int transaction, Octets message) {
        Call call = calls.of(transaction);
        if (call == null) {
            return;
        }
        switch (Nas.type(message)) {
            case Nas.CONNECT -> {
                send(Nas.cc(false, transaction, Nas.CONNECT_ACKNOWLEDGE));
                waiting.end(Result.DONE);
            }
            case Nas.HOLD_ACKNOWLEDGE, Nas.RETRIEVE_ACKNOWLEDGE -> {
                calls.put(call.withHeld(Nas.type(message) == Nas.HOLD_ACKNOWLEDGE));
                waiting.end(Result.DONE);
            }
            case Nas.HOLD_REJECT, Nas.RETRIEVE_REJECT -> waiting.end(Result.of(Outcome.REFUSED, Nas.cause(message)));
            case Nas.DISCONNECT -> send(Nas.cc(false, transaction, Nas.RELEASE));
            case Nas.RELEASE -> {
                calls.remove(transaction);
                send(Nas.cc(false, transaction, Nas.RELEASE_COMPLETE));
                endUnlessHangingUp(Result.DONE);
            }
            case Nas.RELEASE_COMPLETE -> {
                calls.remove(transaction);
                if (Nas.cause(message) != Result.NO_CAUSE) {
                    endUnlessHangingUp(Result.of(Outcome.REFUSED, Nas.cause(message)));
                }
            }
            default -> {}
        }
    }

    private void endUnlessHangingUp(Result result) {
        if (!hangingUp) {
            waiting.end(result);
        }
    }

    /** The start of ciphering also accepts a service request (TS 24.008 4.5.1.1). */
    void onCiphering() {
        keys = freshKeys;
        setUp();
    }

    @Nullable
    Keys freshKeys() {
        return freshKeys;
    }

    void attach(CallControl control) {
        network = control;
    }

    void steer(Answer answer) {
        nextAnswer = answer;
    }

    Answer takeAnswer() {
        Answer answer = nextAnswer;
        nextAnswer = Answer.ACCEPT;
        return answer;
    }

    boolean isOn(Channel other) {
        return channel == other;
    }

    void leave() {
        channel = null;
        unsent = new ArrayList<>();
    }

    void land(Channel on) {
        List<Octets> kept = unsent == null ? List.of() : unsent;
        channel = on;
        unsent = null;
        kept.forEach(this::send);
    }

    void onHandoverOver(int cause) {
        attempt = null;
        if (channel == null && unsent != null) {
            onReleased(cause);
        }
    }

    void onReleased(int cause) {
        Result result = Result.of(hangingUp ? Outcome.COMPLETED : Outcome.CLEARED, cause);
        channel = null;
        unsent = null;
        toSetUp = null;
        listener = null;
        connected = false;
        hangingUp = false;
        calls.clear();
        simulation.connected().remove(imsi, this);
        waiting.end(result);
    }

    @Override
    public String toString() {
        return "mobile " + imsi;
    }
}
