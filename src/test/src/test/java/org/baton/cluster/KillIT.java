package org.baton.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.baton.simulator.Mobile;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class KillIT {
    private static final int CALLS = 10_000;
    private static final int WITH_CIRCUITS = 800;

    private List<NodeProcess> nodes = List.of();

    @AfterEach
    void endTheNodes() {
        nodes.forEach(NodeProcess::close);
    }

    @Test
    void tenThousandCallsOutliveTheNodeThatIsKilled() throws IOException {
        nodes = NodeProcess.threeOnLoopback("kill");
        try (Peers peers = new Peers(nodes)) {
            peers.awaitBalance(nodes);
            peers.stage.run(() -> peers.west.withCircuits(true));
            List<Mobile> mobiles = new ArrayList<>(peers.handedOver(WITH_CIRCUITS));
            peers.stage.run(() -> peers.west.withCircuits(false));
            mobiles.addAll(peers.handedOver(CALLS - WITH_CIRCUITS));
            peers.awaitCopies(nodes);
            // The first to start is most likely the one that leads Hazelcast's membership, which is the harder case.
            NodeProcess victim = nodes.get(0);
            List<NodeProcess> others = nodes.subList(1, 3);
            int its = victim.get("status").get("calls").asInt();
            assertThat(its).isGreaterThan(CALLS / 5);
            List<String> heard = new ArrayList<>();
            peers.stage.run(() -> peers.simulation.observe(message -> {
                if (!message.sent() && message.name().matches(".*(RESET|CLEAR|RELEASE|REL|abort|close).*")) {
                    heard.add(message.node() + " " + message.name());
                }
            }));

            long killed = System.nanoTime();
            victim.close();
            peers.await(
                    "the adoption",
                    () -> others.stream().mapToInt(node -> node.slices().size()).sum() == 12);
            long adopted = System.nanoTime();
            peers.talk(mobiles);
            System.out.printf(
                    "SIGKILL of a node with %d of %d calls and a lease of %d s: all were served again after %.1f s,"
                            + " and had passed DTAP both ways after %.1f s%n",
                    its,
                    CALLS,
                    NodeProcess.LEASE.toSeconds(),
                    (adopted - killed) / 1e9,
                    (System.nanoTime() - killed) / 1e9);

            peers.stage.run(() -> peers.simulation.observe(null));
            assertThat(heard).isEmpty();
            assertThat(others.get(0).get("calls").get("total").asInt()).isEqualTo(CALLS);
            assertThat(peers.each(mobiles, Peers::handOver)).isEqualTo(Map.of(Outcome.COMPLETED, CALLS));
            assertThat(peers.each(mobiles, Mobile::hangUp)).isEqualTo(Map.of(Outcome.COMPLETED, CALLS));
            peers.assertNothingLeft(others);
            assertThat(others.get(0).metric("jvm_threads_started_threads_total"))
                    .as("no thread is started for each batch")
                    .isLessThan(500);
        }
    }
}
