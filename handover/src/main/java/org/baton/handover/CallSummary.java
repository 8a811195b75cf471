package org.baton.handover;

import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/**
 * A live call, as an operator may see it: no key is in it.
 *
 * @param upstream the core, or the anchor
 * @param serving who has the mobile; null until it first arrives at a relay
 * @param protocol what the serving leg speaks
 * @param needsUmtsKeys the call cannot go to UMTS until its keys are supplied
 * @param startedAt milliseconds on the event loop's clock
 */
public record CallSummary(
        long id,
        Role role,
        State state,
        @Nullable String imsi,
        @Nullable String cell,
        Peer upstream,
        @Nullable Peer serving,
        @Nullable AccessProtocol protocol,
        boolean needsUmtsKeys,
        long startedAt) {
    public enum State {
        /** Still on its first radio connection, passed through unchanged. */
        IN_LINE,
        PREPARING,
        EXECUTING,
        HANDED_OVER
    }
}
