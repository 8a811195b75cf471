package org.baton.sigtran.isup;

/** Takes incoming calls. */
@FunctionalInterface
public interface IsupUser {
    /** An IAM arrived. Call {@link Circuit#accept} or {@link Circuit#release}. */
    void onSeized(Circuit circuit, String calledDigits);
}
