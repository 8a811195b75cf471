package org.baton.sigtran.isup;

import java.time.Duration;
import java.util.List;

/** @param trunkGroups none by default */
public record IsupSettings(List<TrunkGroup> trunkGroups, Timeouts timeouts) {
    public static final IsupSettings DEFAULTS = new IsupSettings(List.of(), Timeouts.DEFAULTS);

    /** Both-way circuits to a peer, from {@code firstCic} to {@code lastCic} inclusive. A peer may have several groups. */
    public record TrunkGroup(int localPointCode, int peerPointCode, int firstCic, int lastCic) {
        public TrunkGroup {
            if (firstCic < 0 || lastCic < firstCic || lastCic > IsupCodec.MAX_CIC) {
                throw new IllegalArgumentException("the circuits to " + peerPointCode
                        + " must be a rising range within 0 to 4095, not " + firstCic + " to " + lastCic);
            }
        }
    }

    /**
     * The timers of Q.764 annex A.
     *
     * @param t1 the wait for RLC before REL is repeated: 15 s
     * @param t5 how long REL is repeated before the circuit is reset: 5 min
     * @param t7 the wait for ACM, from the peer or from our own user: 25 s
     * @param t9 the wait for ANM after ACM: 2 min
     * @param t17 the wait for RLC before RSC is repeated: 5 min
     */
    public record Timeouts(Duration t1, Duration t5, Duration t7, Duration t9, Duration t17) {
        public static final Timeouts DEFAULTS = new Timeouts(
                Duration.ofSeconds(15),
                Duration.ofMinutes(5),
                Duration.ofSeconds(25),
                Duration.ofMinutes(2),
                Duration.ofMinutes(5));

        public Timeouts {
            for (Duration each : List.of(t1, t5, t7, t9, t17)) {
                if (each.toMillis() < 1) {
                    throw new IllegalArgumentException("an ISUP timer must run for 1 ms or more, not " + each);
                }
            }
        }
    }

    public IsupSettings {
        trunkGroups = List.copyOf(trunkGroups);
    }

    public IsupSettings withTrunkGroups(List<TrunkGroup> trunkGroups) {
        return new IsupSettings(trunkGroups, timeouts);
    }

    public IsupSettings withTimeouts(Timeouts timeouts) {
        return new IsupSettings(trunkGroups, timeouts);
    }
}
