package org.baton.sigtran.link;

import org.baton.sigtran.mtp.Transfer;

/** Sees each transfer that a link accepted or queued, on the event loop. Transfers may hold keys. */
@FunctionalInterface
public interface Tap {
    enum Direction {
        IN,
        OUT
    }

    void onTransfer(Direction direction, String link, Transfer transfer);
}
