package org.baton.simulator;

/** Sees the messages of one mobile's connection at both its ends, each before its node acts on it. */
public interface Watcher {
    /** At a {@link CoreMsc}. */
    void atCore(boolean sent, Signal signal);

    /** At a channel that the mobile is on or has left, or that was asked for on its behalf. */
    void atRadio(Channel channel, boolean sent, Signal signal);
}
