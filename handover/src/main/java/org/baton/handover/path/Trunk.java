package org.baton.handover.path;

import org.baton.base.Timer;
import org.baton.handover.Neighbour;
import org.baton.handover.copy.ImageReader;
import org.baton.handover.copy.ImageWriter;
import org.jspecify.annotations.Nullable;

/** The calls to or from one mobile's handover numbers: one for a handover, and one for each RAB of a relocation. */
public abstract sealed class Trunk implements Path permits IncomingTrunk, OutgoingTrunk {
    final Paths paths;
    final Neighbour neighbour;
    final User user;

    /** Runs from {@link #connect} until every call is set up. */
    private @Nullable Timer timer;

    Trunk(Paths paths, Neighbour neighbour, User user) {
        this.paths = paths;
        this.neighbour = neighbour;
        this.user = user;
    }

    /** Gives up what was begun for a request that has failed. The calls that are set up stay. */
    public abstract void abandon();

    public abstract boolean isEmpty();

    public abstract void write(ImageWriter out);

    public abstract void read(ImageReader in);

    public boolean isConnecting() {
        return timer != null;
    }

    /** Starts the wait for the calls that are not set up yet, as {@link #connect} does. */
    public void await() {
        stopWaiting();
        timer = paths.timers.after(
                paths.patience,
                () -> user.guard(() -> {
                    timer = null;
                    onTimeout();
                }));
    }

    abstract void onTimeout();

    void stopWaiting() {
        if (timer != null) {
            timer.stop();
            timer = null;
        }
    }
}
