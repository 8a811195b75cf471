package org.baton.gateway;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.baton.gateway.config.OverloadSettings;

/**
 * Tells whether the event loop has a standing backlog, in the manner of CoDel (RFC 8289).
 *
 * <p>A turn reads what arrived during the turn before it, so a task posted in it waits about as long as messages do.
 * One long wait is only a pause. Once every wait for a whole period has been long, new work is refused whenever the
 * wait is long, until a whole period has passed without one. It belongs to the loop.
 */
final class Overload implements BooleanSupplier {
    private static final long NEVER = Long.MIN_VALUE / 2;

    /** Fewer long waits in a row than this are pauses, however long they were. */
    private static final int STANDING = 4;

    private final long limit;
    private final long period;
    private final LongSupplier clock;
    private final Executor loop;
    private final Runnable probe = this::onProbe;
    private long postedAt = NEVER;
    private long measuredAt = NEVER;
    private long lag;
    private long behindSince;
    private int longWaits;
    private long sheddingUntil = NEVER;

    /** The clock gives milliseconds. */
    Overload(OverloadSettings settings, LongSupplier clock, Executor loop) {
        limit = settings.lag().toMillis();
        period = settings.period().toMillis();
        this.clock = clock;
        this.loop = loop;
    }

    /** Asked before each new call and handover, which is also when the loop is measured: an idle one is left alone. */
    @Override
    public boolean getAsBoolean() {
        if (postedAt == NEVER) {
            postedAt = clock.getAsLong();
            loop.execute(probe);
        }
        return isShedding() && lag().toMillis() > limit;
    }

    boolean isShedding() {
        return clock.getAsLong() < sheddingUntil;
    }

    Duration lag() {
        long now = clock.getAsLong();
        long waiting = postedAt == NEVER ? 0 : now - postedAt;
        return Duration.ofMillis(Math.max(waiting, now - measuredAt > period ? 0 : lag));
    }

    private void onProbe() {
        long now = clock.getAsLong();
        lag = now - postedAt;
        if (limit == 0 || lag <= limit) {
            longWaits = 0;
        } else {
            if (longWaits == 0 || postedAt - measuredAt > period) {
                longWaits = 0;
                behindSince = postedAt;
            }
            longWaits++;
            if (postedAt < sheddingUntil || (longWaits >= STANDING && now - behindSince >= period)) {
                sheddingUntil = now + period;
            }
        }
        measuredAt = now;
        postedAt = NEVER;
    }
}
