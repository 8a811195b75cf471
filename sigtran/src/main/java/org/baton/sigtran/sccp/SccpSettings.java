package org.baton.sigtran.sccp;

import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * @param routes the global title translations; none by default
 * @param ownTitles the digits of this node's global titles. If there are any, a message that is routed on another
 *     title is passed on by {@code routes}, or returned. By default there are none, and whatever arrives is for us.
 * @param references by default all of them but 0 and the reserved 0xFFFFFF
 */
public record SccpSettings(
        List<Route> routes, Set<String> ownTitles, ReferenceRange references, Timeouts timeouts, Limits limits) {
    public static final SccpSettings DEFAULTS = new SccpSettings(
            List.of(), Set.of(), new ReferenceRange(1, 0xFFFFFE, 0), Timeouts.DEFAULTS, Limits.DEFAULTS);

    /** Titles that begin with a prefix go to a point code. Of routes with one prefix, the first available is taken. */
    public record Route(String prefix, int pointCode) {
        public Route {
            if (!prefix.matches("[0-9]*") || pointCode < 0) {
                throw new IllegalArgumentException(
                        "a route leads from digits to a point code, not from '" + prefix + "' to " + pointCode);
            }
        }
    }

    /**
     * The timers of Q.714 annex C.4.
     *
     * @param connect T(conn est), the wait for CC or for the user to accept: 60 s
     * @param sendInactivity T(ias), the silence after which IT is sent: 90 s. Q.714 suggests 5 to 10 minutes, but some
     *     MSCs release a connection after three.
     * @param receiveInactivity T(iar), the peer's silence that ends a connection: 15 min
     * @param release T(rel) and T(repeat rel), the wait for RLC before RLSD is repeated: 10 s
     * @param releaseInterval T(int), how long RLSD is repeated: 60 s
     * @param reassembly T(reassembly), the wait for all the segments of a message: 10 s
     * @param statusTest T(stat.info), between tests of a prohibited subsystem: 10 s
     */
    public record Timeouts(
            Duration connect,
            Duration sendInactivity,
            Duration receiveInactivity,
            Duration release,
            Duration releaseInterval,
            Duration reassembly,
            Duration statusTest) {
        public static final Timeouts DEFAULTS = new Timeouts(
                Duration.ofSeconds(60),
                Duration.ofSeconds(90),
                Duration.ofMinutes(15),
                Duration.ofSeconds(10),
                Duration.ofSeconds(60),
                Duration.ofSeconds(10),
                Duration.ofSeconds(10));

        public Timeouts {
            for (Duration each : List.of(
                    connect, sendInactivity, receiveInactivity, release, releaseInterval, reassembly, statusTest)) {
                if (each.toMillis() < 1) {
                    throw new IllegalArgumentException("an SCCP timer must run for 1 ms or more, not " + each);
                }
            }
        }

        public Timeouts withInactivity(Duration send, Duration receive) {
            return new Timeouts(connect, send, receive, release, releaseInterval, reassembly, statusTest);
        }
    }

    /**
     * @param connections how many at once: 4 million
     * @param messageOctets the longest message on a connection: 16384
     * @param queuedMessages how many may wait for a connection's CC: 32
     * @param reassemblies how many connectionless messages may be in reassembly, each of up to 16 segments: 10000
     * @param prohibitedSubsystems how many remote subsystems may be under test: 1024
     */
    public record Limits(
            int connections, int messageOctets, int queuedMessages, int reassemblies, int prohibitedSubsystems) {
        public static final Limits DEFAULTS = new Limits(4_000_000, 16_384, 32, 10_000, 1024);

        public Limits {
            if (connections < 0
                    || messageOctets < 0
                    || queuedMessages < 0
                    || reassemblies < 0
                    || prohibitedSubsystems < 0) {
                throw new IllegalArgumentException("an SCCP limit cannot be negative");
            }
        }
    }

    public SccpSettings {
        routes = List.copyOf(routes);
        ownTitles = Set.copyOf(ownTitles);
        if ((long) references.first() + references.size() > 0xFFFFFF) {
            throw new IllegalArgumentException("SCCP local references must lie below 0xFFFFFF: " + references);
        }
    }

    public SccpSettings withRoutes(List<Route> routes) {
        return new SccpSettings(routes, ownTitles, references, timeouts, limits);
    }

    public SccpSettings withOwnTitles(Set<String> ownTitles) {
        return new SccpSettings(routes, ownTitles, references, timeouts, limits);
    }

    public SccpSettings withReferences(ReferenceRange references) {
        return new SccpSettings(routes, ownTitles, references, timeouts, limits);
    }

    public SccpSettings withTimeouts(Timeouts timeouts) {
        return new SccpSettings(routes, ownTitles, references, timeouts, limits);
    }

    public SccpSettings withLimits(Limits limits) {
        return new SccpSettings(routes, ownTitles, references, timeouts, limits);
    }
}
