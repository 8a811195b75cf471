package org.baton.handover;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;

import java.time.Duration;

/**
 * How long each wait lasts. TS 23.009 leaves the values to the operator, and numbers the timers anew for each kind of
 * handover; the GSM numbers stand here for all four.
 *
 * @param allocation a BSS or RNS answers a request (T101, T201, TRELOCalloc)
 * @param queuing a queued request gets its final answer
 * @param prepare a neighbour answers Prepare Handover (MAP timer m)
 * @param subsequent the anchor answers Prepare Subsequent Handover (T211); longer than prepare, for a third MSC
 * @param circuit the anchor gets ACM; the relay gets the call to its handover number (T210)
 * @param completion the mobile arrives (T102, T103, T104, T202, T204, TRELOCcomplete)
 * @param release a peer does its part of a release or a cancellation, or sends a new connection's first message
 * @param endSignal the anchor answers Send End Signal (MAP timer l), which bounds a relayed call
 * @param reset a RESET is acknowledged, before it is repeated
 * @param linkLoss a peer may be unreachable, before its calls are cleared
 * @param retry a handover is asked for, after a request was turned down for its sake
 */
public record Timeouts(
        Duration allocation,
        Duration queuing,
        Duration prepare,
        Duration subsequent,
        Duration circuit,
        Duration completion,
        Duration release,
        Duration endSignal,
        Duration reset,
        Duration linkLoss,
        Duration retry) {
    public static final Timeouts DEFAULTS = new Timeouts(
            ofSeconds(10),
            ofSeconds(20),
            ofSeconds(15),
            ofSeconds(30),
            ofSeconds(10),
            ofSeconds(15),
            ofSeconds(5),
            ofHours(38),
            ofSeconds(5),
            ofSeconds(5));

    /** With 2 s for {@code retry}. */
    public Timeouts(
            Duration allocation,
            Duration queuing,
            Duration prepare,
            Duration subsequent,
            Duration circuit,
            Duration completion,
            Duration release,
            Duration endSignal,
            Duration reset,
            Duration linkLoss) {
        this(
                allocation,
                queuing,
                prepare,
                subsequent,
                circuit,
                completion,
                release,
                endSignal,
                reset,
                linkLoss,
                ofSeconds(2));
    }
}
