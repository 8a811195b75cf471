package org.baton.handover.path;

import java.util.List;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;

/**
 * One leg's bearers. A step that gives true is done. One that gives false takes time, under a timer of the path's own,
 * and answers through the {@link User}. No step calls the user's events before it returns.
 */
public interface Path {
    /**
     * Takes what these bearers need, before any message names it. Asking again for what is held takes nothing more.
     *
     * @throws Refusal if it is not to be had
     */
    boolean reserve(List<Integer> rabIds);

    /** The radio side has agreed to the bearers with this answer, so they can be put through. */
    boolean connect(Signal answer);

    /** The mobile is reached by this path from now on. */
    void switchOver();

    /** Frees what is held for any bearer but these. */
    void keep(List<Integer> rabIds);

    void release();

    interface User {
        /** Runs one of the path's own events, as an event of the call that it belongs to. */
        void guard(Runnable event);

        /** A message of the path's own, such as IAM, for the call's history. */
        void note(boolean sent, String message);

        /** The step that took time is done. */
        void onReady();

        /** What was being set up cannot be had, and has been freed. */
        void onFailed(Event why);

        /** A bearer that was through has gone. */
        void onLost(int rabId, boolean othersRemain);
    }
}
