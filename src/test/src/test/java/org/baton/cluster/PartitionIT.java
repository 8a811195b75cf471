package org.baton.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.baton.simulator.Mobile;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Each node has a network namespace, with one interface towards the peers (10.0.1.0/24) and one towards the other nodes
 * (10.0.2.0/24). Taking the second off its bridge drops its packets without a word, while the peers still reach it.
 */
class PartitionIT {
    private final List<NodeProcess> nodes = new ArrayList<>();
    private final List<Process> namespaces = new ArrayList<>();

    @AfterEach
    void endTheNodes() {
        nodes.forEach(NodeProcess::close);
        namespaces.forEach(Process::destroyForcibly);
    }

    @Test
    void noSliceHasTwoOwnersAndNoNumberIsGivenTwice() throws Exception {
        startNodes();
        try (Peers peers = new Peers(nodes)) {
            Given given = new Given();
            peers.stage.tap((time, transfer) -> given.onTransfer(transfer));
            peers.stage.run(() -> {
                peers.simulation.observe(given::onMessage);
                peers.west.withCircuits(true);
            });
            peers.awaitBalance(nodes);
            List<Mobile> held = peers.handedOver(600);
            Load load = new Load(peers, 20);
            load.awaitCalls(20);
            NodeProcess minority = nodes.get(0);
            List<NodeProcess> majority = nodes.subList(1, 3);

            long cut = System.nanoTime();
            run("ip link set node1 nomaster");
            peers.await("the adoption", () -> {
                // Subscribers whose messages went to the minority wait for long, so others take their place.
                load.add(2);
                List<Integer> served = new ArrayList<>();
                majority.forEach(node -> served.addAll(node.slices()));
                // The minority is asked last: what it has now, it had when the others answered.
                assertThat(minority.slices()).noneMatch(served::contains);
                return served.size() == 12;
            });
            System.out.printf(
                    "Partition, with a lease of %d s: the majority served all calls after %.1f s%n",
                    NodeProcess.LEASE.toSeconds(), (System.nanoTime() - cut) / 1e9);

            assertThat(minority.isReady()).isFalse();
            assertThat(minority.get("links").findValuesAsString("state"))
                    .isNotEmpty()
                    .containsOnly("inactive");
            peers.talk(held);
            load.add(20);
            load.awaitCalls(60);

            run("ip link set node1 master nodes");
            peers.awaitBalance(nodes);
            load.awaitCalls(60);
            peers.talk(held);
            assertThat(peers.each(held, Peers::handOver)).containsOnlyKeys(Outcome.COMPLETED);
            assertThat(peers.each(held, Mobile::hangUp)).containsOnlyKeys(Outcome.COMPLETED);
            peers.stage.run(() -> {
                System.out.println("Partition: given out " + given.counts);
                assertThat(given.twice).isEmpty();
                assertThat(given.counts)
                        .containsOnlyKeys("handover number", "endpoint", "circuit", "reference", "transaction id");
            });
        }
    }

    private void startNodes() throws IOException, InterruptedException {
        assertThat(System.getenv("BATON_TEST_NAMESPACE"))
                .as("run this with mvn verify -Pcluster")
                .isEqualTo("true");
        run("ip link add name peers up type bridge && ip addr add 10.0.1.254/24 dev peers");
        run("ip link add name nodes up type bridge");
        for (int n = 1; n <= 3; n++) {
            // A namespace lasts as long as a process is in it. The line says that it has been made.
            Process namespace = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo; exec cat").start();
            namespaces.add(namespace);
            assertThat(namespace.getInputStream().read()).isEqualTo('\n');
            String enter = "nsenter --net --target " + namespace.pid();
            run("""
                    ip link add name peerN up master peers type veth peer name a netns PID
                    ip link add name nodeN up master nodes type veth peer name b netns PID
                    ENTER ip addr add 10.0.1.N/24 dev a
                    ENTER ip addr add 10.0.2.N/24 dev b
                    for each in lo a b; do ENTER ip link set dev $each up; done
                    """.replace("ENTER", enter).replace("PID", "" + namespace.pid()).replace("N", "" + n));
            nodes.add(new NodeProcess(
                    "partition",
                    n,
                    "10.0.1." + n,
                    List.of(enter.split(" ")),
                    "--baton.links[0].listen=10.0.1." + n,
                    "--baton.http.address=10.0.1." + n,
                    "--baton.cluster.address=10.0.2." + n,
                    "--baton.cluster.members=10.0.2.1:5701,10.0.2.2:5702,10.0.2.3:5703",
                    "--baton.handover-numbers=99970100000-99970699999",
                    "--baton.bearers.addresses=127.0.0.1,127.0.0.2,127.0.0.3,127.0.0.4,127.0.0.5,127.0.0.6",
                    "--baton.neighbours[0].circuit=true"));
        }
    }

    private static void run(String script) throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("sh", "-ec", script)
                .redirectErrorStream(true)
                .start();
        String said = new String(shell.getInputStream().readAllBytes(), UTF_8);
        assertThat(shell.waitFor()).as("%s: %s", script, said).isZero();
    }
}
