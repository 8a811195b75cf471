package org.baton.simulator;

import java.time.Duration;
import org.baton.base.Octets;
import org.baton.map.MapError;
import org.jspecify.annotations.Nullable;

/** What a simulated node does with a request. The MAP answers are a neighbour's: a BSS or RNS just disconnects. */
public final class Answer {
    enum Kind {
        ACCEPT,
        REFUSE,
        RETRY,
        SILENCE,
        MAP_ERROR,
        CLOSE,
        USER_ABORT,
        PROVIDER_ABORT,
        REJECT
    }

    /** @param plan null if no handover follows */
    record Retry(@Nullable Plan plan, boolean announced, Duration pause) {}

    public static final Answer ACCEPT = of(Kind.ACCEPT, 0);
    /** Refuses for want of radio resources. */
    public static final Answer REFUSE = refuse(Result.NO_CAUSE);

    public static final Answer SILENCE = of(Kind.SILENCE, 0);
    /** Ends the dialogue without a result. */
    public static final Answer CLOSE = of(Kind.CLOSE, 0);

    public static final Answer USER_ABORT = of(Kind.USER_ABORT, 0);
    public static final Answer PROVIDER_ABORT = of(Kind.PROVIDER_ABORT, 0);
    /** Rejects the invoke component. */
    public static final Answer REJECT = of(Kind.REJECT, 0);

    /** Fails an assignment with the cause "directed retry", and then asks for no handover. */
    public static final Answer RETRY_WITHOUT_HANDOVER = of(new Retry(null, true, Duration.ZERO));

    final Kind kind;
    final int value;
    final Duration delay;
    final boolean queued;
    final @Nullable Octets geranClassmark;
    final @Nullable Retry retry;

    /** It holds for a repeat of the request too. */
    final boolean firm;

    private Answer(
            Kind kind,
            int value,
            Duration delay,
            boolean queued,
            @Nullable Octets geranClassmark,
            @Nullable Retry retry,
            boolean firm) {
        this.kind = kind;
        this.value = value;
        this.delay = delay;
        this.queued = queued;
        this.geranClassmark = geranClassmark;
        this.retry = retry;
        this.firm = firm;
    }

    private static Answer of(Kind kind, int value) {
        return new Answer(kind, value, Duration.ZERO, false, null, null, false);
    }

    private static Answer of(Retry retry) {
        return new Answer(Kind.RETRY, Result.NO_CAUSE, Duration.ZERO, false, null, retry, false);
    }

    /**
     * Fails an assignment with the cause "directed retry", and after a pause asks for a handover (TS 23.009 14). A node
     * that is in a handover already, or is asked for anything else, just refuses.
     */
    public static Answer directedRetry(Plan plan, Duration pause) {
        return of(new Retry(plan, true, pause));
    }

    /** The same with no ASSIGNMENT FAILURE, which only a BSS may leave out. */
    public static Answer unannouncedRetry(Plan plan) {
        return of(new Retry(plan, false, Duration.ZERO));
    }

    /** The failure message, with a cause of the protocol in which the request came. */
    public static Answer refuse(int cause) {
        return of(Kind.REFUSE, cause);
    }

    public static Answer error(MapError error) {
        return of(Kind.MAP_ERROR, error.code());
    }

    public Answer after(Duration wait) {
        return new Answer(kind, value, wait, false, geranClassmark, retry, firm);
    }

    /** Says first that the request is queued, where the protocol can: RANAP cannot in a relocation. */
    public Answer afterQueuing(Duration wait) {
        return new Answer(kind, value, wait, true, geranClassmark, retry, firm);
    }

    /** For a refusal. */
    public Answer withGeranClassmark(Octets classmark) {
        return new Answer(kind, value, delay, queued, classmark, retry, firm);
    }

    /** For an assignment or a security command: the same answer if the MSC asks again (TS 23.009 12.8). */
    public Answer firmly() {
        return new Answer(kind, value, delay, queued, geranClassmark, retry, true);
    }
}
