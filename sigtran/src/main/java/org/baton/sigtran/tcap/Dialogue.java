package org.baton.sigtran.tcap;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.DialoguePortion.Response;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.MapRefusal;
import org.baton.map.tcap.TcapMessage;
import org.baton.map.tcap.TcapMessage.Abort;
import org.baton.map.tcap.TcapMessage.Begin;
import org.baton.map.tcap.TcapMessage.Continue;
import org.baton.map.tcap.TcapMessage.End;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.sccp.Unitdata;
import org.jspecify.annotations.Nullable;

/**
 * One dialogue and its transaction (Q.774 3.2, 3.3). It may last as long as a call, so it has no idle timer. Once it is
 * over, every call on it is harmless.
 */
public final class Dialogue {
    enum State {
        PREPARED,
        INITIATION_SENT,
        /** Ended by the user before the peer's id was known. The peer is told when it answers. */
        ABANDONED,
        INITIATION_RECEIVED,
        ACTIVE,
        CLOSED
    }

    private final Transactions owner;
    private final int localId;
    private final @Nullable ApplicationContext context;
    private Peer peer;
    int remoteId;
    byte remoteIdOctets;
    State state = State.PREPARED;
    private @Nullable DialogueListener listener;

    // Only while the dialogue opens.
    @Nullable
    List<Component> queued;

    private @Nullable Runnable farewell;
    private @Nullable Timer guard;

    Dialogue(Transactions owner, int localId, Peer peer, @Nullable ApplicationContext context) {
        this.owner = owner;
        this.localId = localId;
        this.peer = peer;
        this.context = context;
    }

    public Peer peer() {
        return peer;
    }

    /** Null only if it was opened without one. */
    public @Nullable ApplicationContext context() {
        return context;
    }

    /** The version of handoverControlContext, or 0 in any other context. */
    public int version() {
        return context == null ? 0 : context.handoverControlVersion();
    }

    public int localId() {
        return localId;
    }

    /** False once either side has ended it, even while the components of the peer's End are being taken. */
    public boolean isOpen() {
        return state != State.CLOSED && state != State.ABANDONED;
    }

    /** Takes a dialogue that the peer began, or hands any over to another listener. It sends nothing. */
    public void accept(DialogueListener next) {
        if (isOpen() || listener != null) {
            listener = next;
        }
    }

    public boolean send(Component component) {
        return send(List.of(component));
    }

    /**
     * Sends one Begin or Continue, which may be empty. Between the Begin and its answer, components are kept.
     *
     * @return false if they are lost: the dialogue is over, a limit is passed, or the network did not take them. If
     *     that was the Begin or the first answer to one, the listener is told of the end from a timer.
     */
    public boolean send(List<Component> components) {
        return switch (state) {
            case PREPARED -> begin(components);
            case INITIATION_SENT -> enqueue(components);
            case INITIATION_RECEIVED, ACTIVE -> proceed(components);
            case ABANDONED, CLOSED -> false;
        };
    }

    /** Sends an End, as soon as the peer's id is known. The listener hears no more. */
    public void end(List<Component> components) {
        List<Component> last = List.copyOf(components);
        leave(() -> {
            // The peer must not be left holding a dialogue because the components were too long.
            if (!transmit(new End(knownRemoteId(), acceptance(), last)) && !last.isEmpty()) {
                transmitAbort(MapAbort.User.USER_RESOURCE_LIMITATION.toDialogue());
            }
        });
    }

    /** Sends an Abort, as soon as the peer's id is known, and drops what is queued. The listener hears no more. */
    public void abort(MapAbort reason) {
        abortWith(reason.toDialogue());
    }

    /** Refuses the context of a dialogue that the peer began and we have not answered, and offers another. */
    public void refuse(ApplicationContext offered) {
        refuseWith(Response.contextNotSupported(offered));
    }

    /** Refuses a dialogue that the peer began and we have not answered. */
    public void refuse(MapRefusal reason) {
        refuseWith(context == null ? null : reason.toDialogue(context));
    }

    /** Forgets the dialogue without signalling: a prearranged end. The listener hears no more. */
    public void drop() {
        listener = null;
        free();
    }

    boolean awaitsFirstAnswer() {
        return state == State.INITIATION_SENT || state == State.ABANDONED;
    }

    @Nullable
    Octets remoteId() {
        return remoteIdOctets == 0 ? null : TransactionIds.unpack(remoteId, remoteIdOctets);
    }

    /** The first answer may bring a new address for the peer (Q.771 3.1.2.2.2.2); after it, address and id are fixed. */
    boolean isWith(Unitdata from, @Nullable Octets id) {
        if (state == State.PREPARED || !owner.peers.isOnTheWayTo(peer, from.remotePointCode())) {
            return false;
        }
        return awaitsFirstAnswer()
                || (Peers.mayBeTheSame(peer.remoteAddress(), from.calling())
                        && (id == null || (id.length() == remoteIdOctets && TransactionIds.pack(id) == remoteId)));
    }

    void onBegin(Begin begin, TcapUser user) {
        learn(begin.originatingId());
        state = State.INITIATION_RECEIVED;
        try {
            user.onBegin(this);
        } finally {
            if (listener == null) {
                refuse(MapRefusal.NO_REASON_GIVEN);
            }
        }
        // A peer whose first component does not fit beside the context sends it after our answer.
        if (begin.components().isEmpty() && state == State.INITIATION_RECEIVED) {
            guard = owner.timers.after(owner.settings.openingWait(), () -> fail("no component follows its Begin"));
            proceed(List.of());
        }
        deliver(begin.components());
    }

    void onContinue(Unitdata from, Continue message) {
        if (awaitsFirstAnswer()) {
            learn(message.originatingId());
            peer = owner.peers.share(peer.at(from.remotePointCode(), from.calling()));
            state = State.ACTIVE;
            if (!confirmsContext(message.dialogue())) {
                fail("its first answer does not confirm the context");
                return;
            }
            sendWhatWaited();
        }
        if (!message.components().isEmpty()) {
            stopGuard();
        }
        deliver(message.components());
    }

    void onEnd(End message) {
        if (awaitsFirstAnswer() && !confirmsContext(message.dialogue())) {
            if (message.dialogue() instanceof Response response && !response.accepted()) {
                finish(Ending.ofAbort(null, response));
            } else {
                owner.report(Kind.UNEXPECTED, peer.remotePointCode(), "its End does not confirm the context");
                finish(new Ending.ProtocolError());
            }
            return;
        }
        free();
        try {
            deliver(message.components());
        } finally {
            finish(new Ending.Closed());
        }
    }

    void finish(Ending ending) {
        DialogueListener last = listener;
        drop();
        if (last != null) {
            last.onEnd(this, ending);
        }
    }

    private boolean begin(List<Component> components) {
        DialoguePortion request = context == null ? null : DialoguePortion.Request.of(context);
        if (transmit(new Begin(ownId(), request, components))) {
            state = State.INITIATION_SENT;
            return true;
        }
        giveUp();
        return false;
    }

    private void giveUp() {
        free();
        owner.timers.after(Duration.ZERO, () -> finish(new Ending.Undeliverable()));
    }

    private boolean enqueue(List<Component> components) {
        if (queued == null) {
            queued = new ArrayList<>(2);
        }
        if (queued.size() + components.size() > owner.settings.queuedComponents()) {
            owner.report(Kind.LIMIT, peer.remotePointCode(), "too many components wait for its first answer");
            return false;
        }
        queued.addAll(components);
        return true;
    }

    private boolean proceed(List<Component> components) {
        if (!transmit(new Continue(ownId(), knownRemoteId(), acceptance(), components))) {
            // A peer that lacks the first answer does not know our id, and so could never end the dialogue.
            if (state == State.INITIATION_RECEIVED) {
                transmitAbort(MapAbort.User.USER_RESOURCE_LIMITATION.toDialogue());
                giveUp();
            }
            return false;
        }
        state = State.ACTIVE;
        return true;
    }

    private void sendWhatWaited() {
        if (queued != null) {
            queued.forEach(this::send);
            queued = null;
        }
        if (farewell != null) {
            leave(farewell);
        }
    }

    private void refuseWith(@Nullable Response refusal) {
        if (state == State.INITIATION_RECEIVED) {
            abortWith(refusal);
        } else {
            abort(MapAbort.User.USER_SPECIFIC_REASON);
        }
    }

    private void abortWith(@Nullable DialoguePortion reason) {
        if (isOpen()) {
            queued = null;
        }
        leave(() -> transmitAbort(reason));
    }

    private void leave(Runnable lastWord) {
        listener = null;
        switch (state) {
            case INITIATION_SENT -> {
                state = State.ABANDONED;
                farewell = lastWord;
                guard = owner.timers.after(owner.settings.openingWait(), this::free);
            }
            case INITIATION_RECEIVED, ACTIVE -> {
                lastWord.run();
                free();
            }
            case PREPARED -> free();
            default -> {}
        }
    }

    private void fail(String reason) {
        owner.report(Kind.UNEXPECTED, peer.remotePointCode(), reason);
        transmitAbort(MapAbort.Provider.ABNORMAL_DIALOGUE.toDialogue());
        finish(new Ending.ProtocolError());
    }

    private boolean confirmsContext(@Nullable DialoguePortion portion) {
        return portion instanceof Response response
                ? response.accepted() && response.context().equals(context)
                : portion == null && context == null;
    }

    private @Nullable Response acceptance() {
        return state == State.INITIATION_RECEIVED && context != null ? Response.accept(context) : null;
    }

    private void deliver(List<Component> components) {
        for (int i = 0; i < components.size() && listener != null; i++) {
            listener.onComponent(this, components.get(i));
        }
    }

    private void free() {
        if (state != State.CLOSED) {
            state = State.CLOSED;
            queued = null;
            farewell = null;
            stopGuard();
            owner.remove(this);
        }
    }

    private void stopGuard() {
        if (guard != null) {
            guard.stop();
            guard = null;
        }
    }

    private void learn(Octets id) {
        remoteId = TransactionIds.pack(id);
        remoteIdOctets = (byte) id.length();
    }

    private Octets ownId() {
        return TransactionIds.unpack(localId, TransactionIds.OCTETS);
    }

    private Octets knownRemoteId() {
        return requireNonNull(remoteId());
    }

    private void transmitAbort(@Nullable DialoguePortion reason) {
        transmit(Abort.byUser(knownRemoteId(), context == null ? null : reason));
    }

    private boolean transmit(TcapMessage message) {
        return owner.peers.send(peer, localId, message);
    }

    @Override
    public String toString() {
        return "Dialogue[" + ownId().hex() + " with " + peer.remotePointCode() + ", " + state + "]";
    }
}
