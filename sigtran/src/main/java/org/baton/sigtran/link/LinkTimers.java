package org.baton.sigtran.link;

import java.time.Duration;

/**
 * The waits of one link.
 *
 * @param heartbeat a peer silent for this long is probed, and dropped after two unanswered probes; zero for never
 * @param acknowledge T(ack): a request is repeated after this long
 * @param recovery T(r): how long traffic is held for a standby ASP to take over
 * @param audit how often an unavailable destination is asked after
 * @param setup how long connecting may take, and how long a peer may take to identify itself
 * @param reconnectMin the first wait before connecting again; it doubles with each failure
 * @param reconnectMax the longest such wait
 */
public record LinkTimers(
        Duration heartbeat,
        Duration acknowledge,
        Duration recovery,
        Duration audit,
        Duration setup,
        Duration reconnectMin,
        Duration reconnectMax) {
    public static final LinkTimers DEFAULT = new LinkTimers(
            Duration.ofSeconds(10),
            Duration.ofSeconds(2),
            Duration.ofSeconds(2),
            Duration.ofSeconds(10),
            Duration.ofSeconds(10),
            Duration.ofMillis(250),
            Duration.ofSeconds(8));

    public LinkTimers {
        atLeast("heartbeat", heartbeat, 0);
        atLeast("acknowledge", acknowledge, 1);
        atLeast("recovery", recovery, 1);
        atLeast("audit", audit, 1);
        atLeast("setup", setup, 1);
        atLeast("reconnectMin", reconnectMin, 1);
        atLeast("reconnectMax", reconnectMax, reconnectMin.toMillis());
    }

    public LinkTimers withHeartbeat(Duration interval) {
        return new LinkTimers(interval, acknowledge, recovery, audit, setup, reconnectMin, reconnectMax);
    }

    public LinkTimers withReconnect(Duration min, Duration max) {
        return new LinkTimers(heartbeat, acknowledge, recovery, audit, setup, min, max);
    }

    private static void atLeast(String name, Duration value, long millis) {
        if (value.toMillis() < millis) {
            throw new IllegalArgumentException("the link timer " + name + " must be at least " + millis + " ms");
        }
    }
}
