package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * The deterministic simulation. {@code -Dbaton.handovers=1000000} makes it longer, and {@code -Dbaton.seed=N} replays
 * one run and prints its ladder.
 */
class FaultSimulationTest {
    @Test
    void noFaultBreaksAnInvariant() {
        Long only = Long.getLong("baton.seed");
        if (only != null) {
            FaultRun run = new FaultRun(only, true);
            List<String> violations = run.play();
            System.out.println(run.net.ladder());
            assertThat(violations).isEmpty();
            return;
        }
        long handovers = 0;
        long seed = 0;
        Map<Long, List<String>> broken = new TreeMap<>();
        while (handovers < Long.getLong("baton.handovers", 10_000) && broken.size() < 10) {
            FaultRun run = new FaultRun(++seed, false);
            List<String> violations = run.play();
            if (!violations.isEmpty()) {
                broken.put(seed, violations);
            }
            handovers += run.handovers();
        }
        System.out.printf("Simulated %,d handovers in %,d runs%n", handovers, seed);
        assertThat(broken).as("by seed; replay one with -Dbaton.seed").isEmpty();
    }

    @Test
    void aSeedReplaysItsRunToTheOctet() {
        FaultRun first = new FaultRun(7, true);
        FaultRun again = new FaultRun(7, true);
        first.play();
        again.play();
        assertThat(again.net.transfers).hasSizeGreaterThan(1_000).isEqualTo(first.net.transfers);
    }
}
