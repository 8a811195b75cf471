package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.node.Slicing;
import org.jspecify.annotations.Nullable;

/**
 * Three nodes together against one, at the same rate. Calls are held for seconds, since one that ends within the copy
 * interval is never copied.
 */
final class Replication {
    private static final int NODES = 3;
    private static final int SLICES = 12;
    private static final int HELD = 30_000;

    /** Low enough for two processors to serve three nodes and the driver. */
    private static final int RATE = 2000;

    private final boolean quick;

    private Replication(boolean quick) {
        this.quick = quick;
    }

    static Map<String, Double> compare(GatewayProcess single, RelayDriver driver, boolean quick) throws IOException {
        Benchmarks.say("%nCPU of all nodes for one handover at %d a second with %d held, in microseconds", RATE, HELD);
        Replication trial = new Replication(quick);
        driver.hold(HELD);
        double alone = trial.cost("One node", List.of(single), driver, RATE);
        // What three gateways would cost that shared the load and knew nothing of each other.
        trial.cost("One, at a third of that", List.of(single), driver, (double) RATE / NODES);
        driver.hold(0);
        List<GatewayProcess> nodes = new ArrayList<>();
        try {
            start(nodes);
            return trial.measure(nodes, driver.frames, alone);
        } finally {
            nodes.forEach(node -> node.process.destroyForcibly().onExit().join());
        }
    }

    private Map<String, Double> measure(List<GatewayProcess> nodes, Frames frames, double alone) throws IOException {
        List<Integer> ports = nodes.stream().map(node -> node.port).toList();
        try (RelayDriver driver = new RelayDriver(frames, ports)) {
            // Nodes that have just started move no slice for a lease or two.
            driver.offer(200, Duration.ofSeconds(15));

            Compilers.awaitQuiet(nodes, driver, RATE / 4.0, Duration.ofSeconds(quick ? 60 : 150));
            driver.hold(HELD);

            Map<String, Double> figures = new LinkedHashMap<>();
            figures.put("cluster_cpu_vs_single", cost("Three, any link", nodes, driver, RATE) / alone);
            follow(driver, new Slicing(Configuration.parse(Lab.whole(0, 0)).node(), SLICES));
            figures.put("replication_cpu_vs_single", cost("Three, the owner's link", nodes, driver, RATE) / alone);
            follow(driver, null);
            long few = liveHeap(nodes, driver);
            driver.hold(2 * HELD);
            figures.put("cluster_bytes_per_held_call", (liveHeap(nodes, driver) - few) / (double) HELD);
            if (driver.refused > 0) {
                throw new IOException(driver.refused + " handovers were refused: see the logs in " + Child.WORK);
            }
            return figures;
        }
    }

    private static void follow(RelayDriver driver, @Nullable Slicing slicing) {
        // A frame gives a reference as its octets lie, and SCCP puts the least significant first.
        driver.radio.followOwners(
                slicing == null ? null : octets -> slicing.ofReference(Integer.reverseBytes(octets) >>> Byte.SIZE));
        driver.neighbour.followOwners(slicing == null ? null : slicing::ofTransaction);
    }

    private double cost(String name, List<GatewayProcess> nodes, RelayDriver driver, double rate) throws IOException {
        Duration length = Duration.ofSeconds(quick ? 3 : 5);
        double[] rounds = new double[quick ? 3 : 5];
        Compilers.awaitQuiet(nodes, driver, rate, Duration.ofSeconds(quick ? 20 : 120));
        for (int i = 0; i < rounds.length; i++) {
            rounds[i] = Child.microsPerHandover(nodes, driver, rate, length);
        }
        return HandoverCpu.show(name, rounds);
    }

    private static long liveHeap(List<GatewayProcess> nodes, RelayDriver driver) throws IOException {
        long sum = 0;
        for (GatewayProcess node : nodes) {
            driver.offer(0, Duration.ofSeconds(1));
            sum += node.liveHeap("node");
        }
        return sum;
    }

    private static void start(List<GatewayProcess> nodes) throws IOException {
        List<Integer> ports = new ArrayList<>();
        while (ports.size() < NODES) {
            ports.add(Child.freePort());
        }
        String members = ports.stream().map(port -> "127.0.0.1:" + port).collect(Collectors.joining(", "));
        String secret = UUID.randomUUID().toString();
        for (int port : ports) {
            // While three JVMs compile on the same processors, a backlog or a late beacon says nothing of the cluster.
            nodes.add(GatewayProcess.with("node-" + (nodes.size() + 1), """
                    overload: {lag: 0}
                    timeouts: {allocation: 1m, completion: 1m, release: 1m}
                    cluster: {port: %d, members: [%s], slices: %d, lease: 8s, secret: %s}
                    """.formatted(port, members, SLICES, secret)));
        }
        for (GatewayProcess node : nodes) {
            node.awaitLog("in a majority");
        }
    }
}
