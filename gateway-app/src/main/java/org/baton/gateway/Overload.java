package org.baton.gateway;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.baton.gateway.config.OverloadSettings;

/**
 * Tells whether the event loop has a standing backlog, in the manner of CoDel (RFC 8289).
 *
 * <p>A turn reads what arrived during the turn before it, so a task posted in it waits about as long as messages do;
 * unless turns leave input unread, and then messages wait for as long as that has gone on. One long wait is only a
 * pause. Once every wait has been long for a whole period after it, new work is refused whenever the wait is long,
 * until a whole period has passed without one. It belongs to the loop.
 */
final class Overload implements BooleanSupplier {
    private static final long NEVER = Long.MIN_VALUE / 2;

    /** With fewer requests than this the loop is slow, as after a cold start, but has no backlog to shed. */
    private static final int BACKLOG = 100;

    // Some are always let in, or a peer that asks again at once would keep the loop busy with refusals for ever. They
    // come in a run, because TCAP and then the handover each ask about the same request.
    private static final int REFUSED_IN_A_ROW = 960;
    private static final int LET_IN_A_ROW = 64;

    private final long limit;
    private final long period;
    private final LongSupplier clock;
    private final LongSupplier unread;
    private final Executor loop;
    private final Runnable probe = this::onProbe;
    private long postedAt = NEVER;
    private long measuredAt = NEVER;
    private long lag;
    private long behindSince = NEVER;
    private long requestsWhileBehind;
    private long sheddingUntil = NEVER;
    private long askedWhileShedding;

    /** The clock gives milliseconds, and so does {@code unread}. */
    Overload(OverloadSettings settings, LongSupplier clock, LongSupplier unread, Executor loop) {
        limit = settings.lag().toMillis();
        period = settings.period().toMillis();
        this.clock = clock;
        this.unread = unread;
        this.loop = loop;
    }

    /** Asked before each new call and handover, which is also when the loop is measured: an idle one is left alone. */
    @Override
    public boolean getAsBoolean() {
        long now = clock.getAsLong();
        if (postedAt == NEVER) {
            postedAt = now;
            behindSince = now - measuredAt > period ? NEVER : behindSince;
            loop.execute(probe);
        }
        requestsWhileBehind = behindSince == NEVER ? 0 : requestsWhileBehind + 1;
        boolean standing = requestsWhileBehind >= BACKLOG && now - behindSince >= period;
        if (limit == 0 || lagAt(now) <= limit || !(standing || now < sheddingUntil)) {
            return false;
        }
        sheddingUntil = now + period;
        return askedWhileShedding++ % (REFUSED_IN_A_ROW + LET_IN_A_ROW) < REFUSED_IN_A_ROW;
    }

    boolean isShedding() {
        return clock.getAsLong() < sheddingUntil;
    }

    Duration lag() {
        return Duration.ofMillis(lagAt(clock.getAsLong()));
    }

    private long lagAt(long now) {
        return Math.max(postedAt == NEVER ? 0 : now - postedAt, now - measuredAt > period ? 0 : lag);
    }

    private void onProbe() {
        measuredAt = clock.getAsLong();
        lag = Math.max(measuredAt - postedAt, unread.getAsLong());
        postedAt = NEVER;
        if (lag <= limit) {
            behindSince = NEVER;
        } else if (behindSince == NEVER) {
            behindSince = measuredAt;
        }
    }
}
