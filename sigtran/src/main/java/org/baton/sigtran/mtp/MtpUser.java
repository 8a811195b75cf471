package org.baton.sigtran.mtp;

/** What the links tell the user parts, on the event loop. A destination is unavailable until {@link #onResume}. */
public interface MtpUser {
    void onTransfer(Transfer transfer);

    void onResume(int pointCode);

    void onPause(int pointCode);
}
