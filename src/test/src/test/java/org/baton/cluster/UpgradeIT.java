package org.baton.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.cluster.NodeProcess.CURRENT;
import static org.baton.cluster.NodeProcess.RELEASED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.baton.simulator.Mobile;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A cluster of the last release becomes one of this build, with copies passing between them in both directions. */
class UpgradeIT {
    private static final int SUBSCRIBERS = 40;

    private final List<Mobile> held = new ArrayList<>();
    private List<NodeProcess> nodes = List.of();

    @AfterEach
    void endTheNodes() {
        nodes.forEach(NodeProcess::close);
    }

    @Test
    void upgradingOneNodeAtATimeUnderLoadLosesNoCall() throws IOException {
        nodes = NodeProcess.threeOnLoopback(RELEASED, "upgrade");
        NodeProcess first = nodes.get(0);
        List<NodeProcess> others = nodes.subList(1, 3);
        try (Peers peers = new Peers(nodes)) {
            peers.awaitBalance(nodes);
            peers.stage.run(() -> peers.west.withCircuits(true));
            hold(peers, 900);
            Load load = new Load(peers, SUBSCRIBERS);

            upgrade(first, peers, load);

            // The released nodes must also serve what a new one has adopted, begun and copied.
            int adopted = callsOn(first);
            hold(peers, 600);
            assertThat(callsOn(first) - adopted)
                    .as("calls begun on the new node")
                    .isGreaterThan(2 * SUBSCRIBERS);
            assertThat(first.stop()).as("the exit status").isZero();
            peers.awaitBalance(others);
            load.awaitCalls(SUBSCRIBERS);
            peers.talk(held);
            first.start();
            peers.awaitBalance(nodes);

            for (NodeProcess node : others) {
                upgrade(node, peers, load);
            }

            load.awaitCalls(SUBSCRIBERS);
            load.finish();
            System.out.println("Upgrade, beside " + held.size() + " held calls: " + load.outcomes());
            assertThat(load.outcomes()).containsOnlyKeys("call COMPLETED", "handover COMPLETED", "clearing COMPLETED");
            peers.await(
                    "only the held calls", () -> first.get("calls").get("total").asInt() == held.size());
            assertThat(peers.each(held, Peers::handOver)).isEqualTo(Map.of(Outcome.COMPLETED, held.size()));
            peers.talk(held);
            assertThat(peers.each(held, Mobile::hangUp)).isEqualTo(Map.of(Outcome.COMPLETED, held.size()));
            peers.assertNothingLeft(nodes);
        }
    }

    /** A third each: in line, handed over as anchor, and relayed. */
    private void hold(Peers peers, int calls) {
        held.addAll(peers.inLine(calls / 3));
        held.addAll(peers.handedOver(calls - calls / 3));
    }

    private void upgrade(NodeProcess node, Peers peers, Load load) throws IOException {
        load.awaitCalls(SUBSCRIBERS);
        assertThat(node.stop()).as("the exit status").isZero();
        node.start(CURRENT);
        peers.awaitBalance(nodes);
        assertThat(callsOn(node))
                .as("calls that node %d has adopted", node.number)
                .isGreaterThan(held.size() / 5);
        peers.talk(held);
    }

    private static int callsOn(NodeProcess node) {
        return node.get("status").get("calls").asInt();
    }
}
