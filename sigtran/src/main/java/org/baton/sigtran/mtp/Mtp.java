package org.baton.sigtran.mtp;

/** What the links offer to the user parts. Called on the event loop; it never calls back before it returns. */
public interface Mtp {
    /** Sends a message. False if the destination is unavailable or its queue is full, and nothing was sent. */
    boolean transfer(Transfer transfer);

    boolean isAvailable(int pointCode);
}
