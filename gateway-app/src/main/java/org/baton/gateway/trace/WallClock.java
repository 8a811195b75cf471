package org.baton.gateway.trace;

import java.time.Instant;
import org.baton.base.Timers;

/** Turns an event loop's milliseconds into the time of day, so that the loop never has to ask for that. */
public final class WallClock {
    /** The loop's clock lags by up to one piece of work. Following that would make times shown twice differ. */
    private static final long TOLERANCE_MILLIS = 1000;

    private final Timers timers;
    private volatile long origin;

    /** Call this on the loop. */
    public WallClock(Timers timers) {
        this.timers = timers;
        origin = System.currentTimeMillis() - timers.now();
    }

    /** For any thread. */
    public Instant at(long loopMillis) {
        return Instant.ofEpochMilli(origin + loopMillis);
    }

    /** Follows a host clock that has been set or has drifted. Call this on the loop, now and then. */
    public void adjust() {
        long measured = System.currentTimeMillis() - timers.now();
        if (Math.abs(measured - origin) > TOLERANCE_MILLIS) {
            origin = measured;
        }
    }
}
