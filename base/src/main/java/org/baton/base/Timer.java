package org.baton.base;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A restartable timer. Like the {@link Timers} that made it, it belongs to one thread. */
public final class Timer {
    private final Timers timers;
    final Runnable action;
    long deadline;

    // A running timer is a link in the ring of all those that share its duration.
    @Nullable
    Timer previous;

    @Nullable
    Timer next;

    Timer(Timers timers, Runnable action) {
        this.timers = timers;
        this.action = action;
    }

    /** Starts the timer, or starts it afresh if it is running. */
    public void start(Duration duration) {
        long millis = duration.toMillis();
        // Inactivity timers are restarted by every message, often several times in one millisecond.
        if (!isRunning() || deadline != timers.now() + millis) {
            stop();
            timers.enqueue(this, millis);
        }
    }

    public void stop() {
        timers.dequeue(this);
    }

    public boolean isRunning() {
        return next != null;
    }
}
