package org.baton.sigtran.sccp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.sccp.ConnectionListener.End;
import org.baton.sigtran.sccp.OptionalPart.Parameter;
import org.baton.sigtran.sccp.SccpMessage.Cc;
import org.baton.sigtran.sccp.SccpMessage.Cr;
import org.baton.sigtran.sccp.SccpMessage.Cref;
import org.baton.sigtran.sccp.SccpMessage.Dt1;
import org.baton.sigtran.sccp.SccpMessage.Err;
import org.baton.sigtran.sccp.SccpMessage.It;
import org.baton.sigtran.sccp.SccpMessage.Referenced;
import org.baton.sigtran.sccp.SccpMessage.Rlc;
import org.baton.sigtran.sccp.SccpMessage.Rlsd;
import org.jspecify.annotations.Nullable;

/** One class 2 connection (Q.714 3). Once it is over, every call on it is harmless. */
public final class Connection {
    static final int CLASS_2 = 2;

    /** Q.713 4.2 allows the parameter 130 octets, its name and length included. */
    private static final int REQUEST_OCTETS = 128;

    private static final int SEGMENT_OCTETS = 255;

    enum State {
        /** A CR arrived, and the user has not decided. */
        OFFERED,
        CONNECTING,
        /** Given up before the CC, which must still be answered if it comes. */
        ABANDONED,
        ACTIVE,
        /** A message went out in part, so nothing may follow it. The user is about to be told. */
        BROKEN,
        RELEASING,
        CLOSED
    }

    private final Connections owner;
    private final int localPointCode;
    private final int remotePointCode;
    private final int localReference;
    private final short ssn;
    int remoteReference = -1;
    State state = State.CLOSED;
    private byte releaseCause;
    private int releasesLeft;

    @Nullable
    ConnectionListener listener;

    @Nullable
    List<Octets> queued;

    @Nullable
    OctetWriter partial;

    /** T(conn est), T(iar) or T(rel), by the state. */
    final Timer guard;

    final Timer sendInactivity;

    Connection(Connections owner, int localPointCode, int remotePointCode, int ssn, int localReference) {
        this.owner = owner;
        this.localPointCode = localPointCode;
        this.remotePointCode = remotePointCode;
        this.ssn = (short) ssn;
        this.localReference = localReference;
        guard = owner.network.timers().timer(this::onGuardExpired);
        sendInactivity = owner.network.timers().timer(this::sendInactivityTest);
    }

    public int localPointCode() {
        return localPointCode;
    }

    public int remotePointCode() {
        return remotePointCode;
    }

    public int ssn() {
        return ssn;
    }

    public int localReference() {
        return localReference;
    }

    /** Whether the connection is being set up or is in use. */
    public boolean isOpen() {
        return state == State.OFFERED || state == State.CONNECTING || state == State.ACTIVE;
    }

    /** Confirms an offered connection. False if it is over or the CC could not be sent: the listener hears nothing. */
    public boolean accept(ConnectionListener listener) {
        if (state != State.OFFERED) {
            return false;
        }
        if (!transmit(new Cc(remoteReference, localReference, CLASS_2, OptionalPart.NONE))) {
            free();
            return false;
        }
        this.listener = listener;
        activate();
        return true;
    }

    /** Hands the connection over to another listener. */
    public void listen(ConnectionListener next) {
        if (listener != null) {
            listener = next;
        }
    }

    /**
     * Sends a message, or keeps it until the CC comes.
     *
     * @return false if the message is lost: the connection is over or not accepted, a limit is passed, or the network
     *     did not take it
     */
    public boolean send(Octets data) {
        if (!owner.fits(data)) {
            return false;
        }
        return state == State.CONNECTING ? enqueue(data) : state == State.ACTIVE && sendSegments(data);
    }

    /** Releases the connection, or refuses one that is offered. The listener hears no more. */
    public void release() {
        listener = null;
        switch (state) {
            case OFFERED -> refuse(Causes.REFUSAL_END_USER);
            case CONNECTING -> abandon();
            case ACTIVE, BROKEN -> startRelease(Causes.RELEASE_END_USER);
            default -> {}
        }
    }

    /** Forgets the connection without signalling, as after a reset. The listener hears no more. */
    public void drop() {
        listener = null;
        free();
    }

    void offer(int source) {
        remoteReference = source;
        state = State.OFFERED;
        guard.start(owner.timeouts.connect());
    }

    boolean request(Octets data, ConnectionListener listener) {
        state = State.CONNECTING;
        Parameter calling = Parameter.of(OptionalPart.CALLING_ADDRESS, SccpAddress.ofPointCode(localPointCode, ssn));
        boolean carried = !data.isEmpty() && data.length() <= REQUEST_OCTETS;
        OptionalPart optional =
                carried ? OptionalPart.of(calling, new Parameter(OptionalPart.DATA, data)) : OptionalPart.of(calling);
        if (!(carried || data.isEmpty() || send(data))
                || !transmit(
                        new Cr(localReference, CLASS_2, SccpAddress.ofPointCode(remotePointCode, ssn), optional))) {
            free();
            return false;
        }
        this.listener = listener;
        guard.start(owner.timeouts.connect());
        return true;
    }

    void receive(Referenced message) {
        boolean pending = state == State.CONNECTING || state == State.ABANDONED;
        if (message instanceof Dt1 dt1 && state == State.ACTIVE) {
            onData(dt1);
        } else if (message instanceof Cc cc && pending) {
            onConfirm(cc);
        } else if (message instanceof Cc cc && cc.source() != remoteReference) {
            // The CR arrived twice, and the peer has opened a second section for it.
            transmit(new Rlsd(cc.source(), localReference, Causes.RELEASE_INCONSISTENT_DATA, OptionalPart.NONE));
        } else if (message instanceof Cref cref && pending) {
            free();
            finish(cref.optional().data(), End.REFUSED);
        } else if (message instanceof Rlsd rlsd) {
            onReleased(rlsd, pending);
        } else if (message instanceof Rlc rlc && state == State.RELEASING && rlc.source() == remoteReference) {
            free();
        } else if (message instanceof It it && state == State.ACTIVE) {
            onInactivityTest(it);
        } else if (message instanceof Err err) {
            onError(err);
        } else {
            owner.network.report(Kind.UNEXPECTED, message, remotePointCode, "the connection is " + state);
        }
    }

    private void onConfirm(Cc cc) {
        remoteReference = cc.source();
        if (state == State.ABANDONED) {
            startRelease(Causes.RELEASE_END_USER);
            return;
        }
        List<Octets> waiting = queued == null ? List.of() : queued;
        queued = null;
        activate();
        for (Octets data : waiting) {
            if (!sendSegments(data)) {
                fail(Causes.RELEASE_MTP_FAILURE, End.UNDELIVERABLE);
                return;
            }
        }
        deliver(cc.optional().data());
    }

    private void onData(Dt1 dt1) {
        guard.start(owner.timeouts.receiveInactivity());
        if ((partial == null ? 0 : partial.length()) + dt1.data().length() > owner.limits.messageOctets()) {
            owner.network.report(Kind.LIMIT, dt1, remotePointCode, "the message is too long");
            fail(Causes.RELEASE_REMOTE_PROCEDURE_ERROR, End.PROTOCOL_ERROR);
        } else if (dt1.more()) {
            partial = (partial == null ? new OctetWriter(2 * SEGMENT_OCTETS) : partial).octets(dt1.data());
        } else {
            Octets whole =
                    partial == null ? dt1.data() : partial.octets(dt1.data()).toOctets();
            partial = null;
            deliver(whole);
        }
    }

    private void onReleased(Rlsd rlsd, boolean pending) {
        if (!pending && rlsd.source() != remoteReference) {
            owner.network.report(Kind.UNEXPECTED, rlsd, remotePointCode, "its source is not the connection's");
            transmit(new Err(rlsd.source(), Causes.ERROR_INCONSISTENT_SOURCE));
            return;
        }
        transmit(new Rlc(rlsd.source(), localReference));
        free();
        finish(rlsd.optional().data(), End.RELEASED);
    }

    private void onInactivityTest(It it) {
        if (it.source() == remoteReference && (it.protocolClass() & 0xF) == CLASS_2) {
            guard.start(owner.timeouts.receiveInactivity());
        } else {
            owner.network.report(Kind.UNEXPECTED, it, remotePointCode, "its source or class is not the connection's");
            fail(Causes.RELEASE_INCONSISTENT_DATA, End.PROTOCOL_ERROR);
        }
    }

    private void onError(Err err) {
        owner.network.report(Kind.UNEXPECTED, err, remotePointCode, "error cause " + err.cause());
        if (err.cause() == Causes.ERROR_CLASS_MISMATCH && state == State.ACTIVE) {
            fail(Causes.RELEASE_INCONSISTENT_DATA, End.PROTOCOL_ERROR);
        } else {
            free();
            tell(End.PROTOCOL_ERROR);
        }
    }

    private void onGuardExpired() {
        switch (state) {
            case OFFERED -> refuse(Causes.REFUSAL_TIMER_EXPIRED);
            case CONNECTING -> {
                abandon();
                tell(End.NO_ANSWER);
            }
            case ACTIVE -> fail(Causes.RELEASE_INACTIVITY, End.INACTIVE);
            case BROKEN -> fail(Causes.RELEASE_MTP_FAILURE, End.UNDELIVERABLE);
            case RELEASING -> sendReleased();
            default -> free();
        }
    }

    private boolean enqueue(Octets data) {
        if (queued == null) {
            queued = new ArrayList<>(2);
        }
        if (queued.size() >= owner.limits.queuedMessages()) {
            owner.network.report(Kind.LIMIT, "too many messages wait for a CC from " + remotePointCode);
            return false;
        }
        queued.add(data);
        return true;
    }

    private boolean sendSegments(Octets data) {
        for (int from = 0; from < data.length(); from += SEGMENT_OCTETS) {
            int to = Math.min(data.length(), from + SEGMENT_OCTETS);
            if (!transmit(new Dt1(remoteReference, to < data.length(), data.slice(from, to)))) {
                if (from > 0) {
                    state = State.BROKEN;
                    guard.start(Duration.ZERO);
                }
                return false;
            }
        }
        sendInactivity.start(owner.timeouts.sendInactivity());
        return true;
    }

    private void sendInactivityTest() {
        sendInactivity.start(owner.timeouts.sendInactivity());
        transmit(new It(remoteReference, localReference, CLASS_2, 0, 0));
    }

    void activate() {
        state = State.ACTIVE;
        guard.start(owner.timeouts.receiveInactivity());
        sendInactivity.start(owner.timeouts.sendInactivity());
    }

    private void refuse(int cause) {
        transmit(new Cref(remoteReference, cause, OptionalPart.NONE));
        free();
    }

    private void abandon() {
        state = State.ABANDONED;
        queued = null;
        guard.start(owner.timeouts.connect());
    }

    private void fail(int cause, End end) {
        startRelease(cause);
        tell(end);
    }

    private void startRelease(int cause) {
        state = State.RELEASING;
        partial = null;
        releaseCause = (byte) cause;
        releasesLeft = 1 + owner.releaseRepeats;
        sendInactivity.stop();
        sendReleased();
    }

    private void sendReleased() {
        if (releasesLeft-- == 0) {
            free();
            return;
        }
        guard.start(owner.timeouts.release());
        transmit(new Rlsd(remoteReference, localReference, releaseCause, OptionalPart.NONE));
    }

    private void free() {
        if (state != State.CLOSED) {
            state = State.CLOSED;
            queued = null;
            partial = null;
            guard.stop();
            sendInactivity.stop();
            owner.remove(this);
        }
    }

    private void deliver(Octets data) {
        if (listener != null && !data.isEmpty()) {
            listener.onData(this, data);
        }
    }

    private void finish(Octets lastData, End end) {
        try {
            deliver(lastData);
        } finally {
            tell(end);
        }
    }

    private void tell(End end) {
        ConnectionListener last = listener;
        listener = null;
        if (last != null) {
            last.onEnd(this, end);
        }
    }

    private boolean transmit(SccpMessage message) {
        return owner.network.send(localPointCode, remotePointCode, localReference, message);
    }

    @Override
    public String toString() {
        return "Connection[" + localReference + ", " + localPointCode + " to " + remotePointCode + ", " + state + "]";
    }
}
