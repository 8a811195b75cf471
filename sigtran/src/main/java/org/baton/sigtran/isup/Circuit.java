package org.baton.sigtran.isup;

import java.time.Duration;
import org.baton.base.NumberPool;
import org.baton.base.Timer;
import org.baton.sigtran.isup.IsupMessage.Iam;
import org.baton.sigtran.isup.IsupMessage.Rel;
import org.jspecify.annotations.Nullable;

/** One call on a circuit (Q.764 2.1 to 2.3). Once it is over, every call on it is harmless. */
public final class Circuit {
    // Cause values of Q.850.
    public static final int UNALLOCATED_NUMBER = 1;
    public static final int NORMAL_CLEARING = 16;
    public static final int NO_ANSWER = 19;
    public static final int NORMAL_UNSPECIFIED = 31;
    public static final int NO_CIRCUIT = 34;
    public static final int TEMPORARY_FAILURE = 41;
    public static final int TIMER_EXPIRED = 102;
    public static final int PROTOCOL_ERROR = 111;

    enum State {
        IAM_SENT,
        ACM_RECEIVED,
        IAM_RECEIVED,
        ACM_SENT,
        ANSWERED,
        RELEASING,
        RESETTING,
        IDLE
    }

    private final Trunk trunk;
    final Timer timer;
    private int cic;
    State state = State.IDLE;
    private int cause;
    private long releasedAt;

    @Nullable
    CircuitListener listener;

    /** Kept until the first backward message, for a repeat attempt. */
    @Nullable
    Iam request;

    Circuit(Trunk trunk) {
        this.trunk = trunk;
        timer = trunk.timers.timer(this::onTimer);
    }

    public int peerPointCode() {
        return trunk.peer;
    }

    /** That of an outgoing call may change until its address is complete. */
    public int cic() {
        return cic;
    }

    /** Takes an incoming call, or hands any call over to another listener. It sends nothing. */
    public void accept(CircuitListener listener) {
        if (isInCall()) {
            this.listener = listener;
        }
    }

    /** Sends ACM for an incoming call. False if that is out of turn, or the network did not take it. */
    public boolean addressComplete() {
        if (state != State.IAM_RECEIVED || !trunk.send(cic, MessageType.ACM)) {
            return false;
        }
        state = State.ACM_SENT;
        timer.stop();
        return true;
    }

    /** Sends ANM for an incoming call, or CON if no ACM went before. False as for {@link #addressComplete}. */
    public boolean answer() {
        boolean inTurn = state == State.IAM_RECEIVED || state == State.ACM_SENT;
        if (!inTurn || !trunk.send(cic, state == State.ACM_SENT ? MessageType.ANM : MessageType.CON)) {
            return false;
        }
        state = State.ANSWERED;
        timer.stop();
        return true;
    }

    /** Releases or refuses the call, with a cause value of Q.850. The listener hears no more. */
    public void release(int cause) {
        listener = null;
        if (isInCall()) {
            startRelease(cause);
        }
    }

    boolean seize(String called, Medium medium, CircuitListener listener) {
        request = new Iam(0, medium.code(), Iam.INTERNATIONAL, called);
        this.listener = listener;
        return attempt(NumberPool.NONE);
    }

    void onSeized(int cic) {
        occupy(cic, State.IAM_RECEIVED);
        timer.start(trunk.timeouts.t7());
    }

    /** Resets an idle circuit that the peer takes to be busy (Q.764 2.9.5.1). */
    void reset(int cic) {
        occupy(cic, State.RESETTING);
        sendReset();
    }

    boolean awaitsFirstBackwardMessage() {
        return state == State.IAM_SENT;
    }

    /** False if the message is out of turn. */
    boolean onSignal(MessageType type) {
        boolean outgoing = state == State.IAM_SENT || state == State.ACM_RECEIVED;
        if (type == MessageType.ACM && state == State.IAM_SENT) {
            state = State.ACM_RECEIVED;
            request = null;
            timer.start(trunk.timeouts.t9());
            tellAddressComplete();
        } else if ((type == MessageType.ANM || type == MessageType.CON) && outgoing) {
            onAnswer();
        } else if (type == MessageType.RLC && isInCall()) {
            fail(PROTOCOL_ERROR);
            return false;
        } else if (type == MessageType.RLC) {
            vacate();
        } else {
            // What crossed our REL is in order, and so is progress at any time.
            return type == MessageType.CPG || !isInCall();
        }
        return true;
    }

    /** After a collision of two RELs the circuit is free only when the peer's RLC has come too (Q.764 2.3.1). */
    void onRelease(int cause) {
        if (isInCall()) {
            vacate();
            tell(cause);
        }
    }

    /**
     * Leaves the circuit without signalling, after a reset or a lost dual seizure. A call that has had no backward
     * message tries another (Q.764 2.8.1). Otherwise the listener is told from a timer, so that one which throws
     * cannot keep the rest of a group from being reset.
     */
    void evict() {
        boolean repeat = awaitsFirstBackwardMessage();
        vacate();
        if (!(repeat && attempt(cic)) && listener != null) {
            cause = repeat ? NO_CIRCUIT : TEMPORARY_FAILURE;
            timer.start(Duration.ZERO);
        }
    }

    /** A call that has had no backward message moves on, and its first attempt is released (Q.764 2.8.2). */
    void onBlocked() {
        if (awaitsFirstBackwardMessage()) {
            int blocked = cic;
            evict();
            Circuit first = new Circuit(trunk);
            first.occupy(blocked, State.RELEASING);
            first.startRelease(NORMAL_UNSPECIFIED);
        }
    }

    private boolean attempt(int avoided) {
        int chosen = trunk.select(avoided);
        if (request == null
                || chosen == NumberPool.NONE
                || !trunk.send(new Iam(chosen, request.medium(), request.natureOfAddress(), request.called()))) {
            return false;
        }
        occupy(chosen, State.IAM_SENT);
        timer.start(trunk.timeouts.t7());
        return true;
    }

    private void onAnswer() {
        boolean first = state == State.IAM_SENT;
        state = State.ANSWERED;
        request = null;
        timer.stop();
        if (first) {
            tellAddressComplete();
        }
        if (listener != null) {
            listener.onAnswer(this);
        }
    }

    private void onTimer() {
        switch (state) {
            case IAM_SENT, IAM_RECEIVED -> fail(TIMER_EXPIRED);
            case ACM_RECEIVED -> fail(NO_ANSWER);
            case RELEASING -> repeatRelease();
            case RESETTING -> sendReset();
            default -> tell(cause);
        }
    }

    private void fail(int cause) {
        startRelease(cause);
        tell(cause);
    }

    private void startRelease(int cause) {
        state = State.RELEASING;
        request = null;
        this.cause = cause;
        releasedAt = trunk.timers.now();
        repeatRelease();
    }

    private void repeatRelease() {
        if (trunk.timers.now() - releasedAt >= trunk.timeouts.t5().toMillis()) {
            trunk.reportUnreleased(cic);
            sendReset();
        } else {
            timer.start(trunk.timeouts.t1());
            trunk.send(new Rel(cic, cause));
        }
    }

    private void sendReset() {
        state = State.RESETTING;
        timer.start(trunk.timeouts.t17());
        trunk.send(cic, MessageType.RSC);
    }

    boolean isInCall() {
        return state != State.RELEASING && state != State.RESETTING && state != State.IDLE;
    }

    void occupy(int cic, State state) {
        this.cic = cic;
        this.state = state;
        trunk.occupy(this);
    }

    private void vacate() {
        state = State.IDLE;
        timer.stop();
        trunk.vacate(cic);
    }

    private void tellAddressComplete() {
        if (listener != null) {
            listener.onAddressComplete(this);
        }
    }

    private void tell(int cause) {
        CircuitListener last = listener;
        listener = null;
        if (last != null) {
            last.onReleased(this, cause);
        }
    }

    @Override
    public String toString() {
        return "Circuit[" + cic + " to " + trunk.peer + ", " + state + "]";
    }
}
