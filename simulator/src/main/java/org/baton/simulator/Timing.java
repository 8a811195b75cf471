package org.baton.simulator;

import java.time.Duration;

/**
 * How long things take in the simulated network.
 *
 * @param transit a mobile is between cells
 * @param patience a node waits for any answer; longer than an MSC's own timers, so that those act first
 * @param oldChannel a source waits for a mobile that it has sent away (T8, TRELOCoverall)
 */
public record Timing(Duration transit, Duration patience, Duration oldChannel) {
    public static final Timing DEFAULT =
            new Timing(Duration.ofMillis(50), Duration.ofSeconds(60), Duration.ofSeconds(20));

    public Timing withTransit(Duration other) {
        return new Timing(other, patience, oldChannel);
    }
}
