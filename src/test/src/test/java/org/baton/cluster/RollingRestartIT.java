package org.baton.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.baton.simulator.Mobile;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RollingRestartIT {
    private List<NodeProcess> nodes = List.of();

    @AfterEach
    void endTheNodes() {
        nodes.forEach(NodeProcess::close);
    }

    @Test
    void restartingEveryNodeUnderLoadLosesNoCall() throws IOException {
        nodes = NodeProcess.threeOnLoopback("rolling");
        try (Peers peers = new Peers(nodes)) {
            peers.awaitBalance(nodes);
            peers.stage.run(() -> peers.west.withCircuits(true));
            List<Mobile> held = peers.handedOver(1000);
            Load load = new Load(peers, 40);

            for (NodeProcess node : nodes) {
                load.awaitCalls(40);
                assertThat(node.stop()).as("the exit status").isZero();
                node.start();
                peers.awaitBalance(nodes);
            }

            load.awaitCalls(40);
            load.finish();
            System.out.println("Rolling restart, beside 1000 held calls: " + load.outcomes());
            assertThat(load.outcomes()).containsOnlyKeys("call COMPLETED", "handover COMPLETED", "clearing COMPLETED");
            peers.talk(held);
            assertThat(peers.each(held, Peers::handOver)).containsOnlyKeys(Outcome.COMPLETED);
            assertThat(peers.each(held, Mobile::hangUp)).containsOnlyKeys(Outcome.COMPLETED);
            peers.assertNothingLeft(nodes);
        }
    }
}
