package org.baton.containers;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.helm.Chart;
import org.baton.helm.Launch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The image, run as the chart would have Kubernetes run it. The links are on TCP, which every kernel has. */
class ImageIT {
    /** The quick compiler alone starts a gateway sooner. */
    private static final String QUICK = "javaOptions: -Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final String ANCHOR = """
            lab: {enabled: true}
            config:
              plmn: 001-01
              point-code: 100
              number: 99970000100
              core: {point-code: 110}
              radio-nodes: [{name: bss, type: bss, point-code: 101, alias: 111, areas: [{lac: 10}]}]
              neighbours: [{name: relay, point-code: 200, number: 99970000200, areas: [{lac: 21, rnc: 22}]}]
              links:
                - {name: access, transport: tcp, servers: [{name: bss, asp-ids: 1}, {name: core, asp-ids: 2}]}
                - {name: e, transport: tcp, connect: relay-baton-0, asp-id: 3, reaches: relay, timers: {reconnect-max: 1s}}
            """;
    private static final String RELAY = """
            lab: {enabled: true}
            config:
              plmn: 001-01
              point-code: 200
              number: 99970000200
              radio-nodes: [{name: rns, type: rns, point-code: 202, areas: [{lac: 21, rnc: 22}]}]
              neighbours: [{name: anchor, point-code: 100, number: 99970000100, areas: [{lac: 10}]}]
              links:
                - {name: all, transport: tcp, servers: [{name: rns, asp-ids: 1}, {name: anchor, asp-ids: 3}]}
            """;

    private Pods pods;

    @BeforeAll
    static void build() throws Exception {
        Image.build();
    }

    @BeforeEach
    void openNetwork(@TempDir Path volumes) {
        pods = new Pods(volumes);
    }

    @AfterEach
    void closeNetwork() {
        pods.close();
    }

    @Test
    void itIsNotRootAndHasJavasSctp() throws Exception {
        assertThat(Image.run(
                        "docker", "run", "--rm", "--entrypoint=sh", Image.NAME, "-c", "id -u; java --list-modules"))
                .startsWith("10001\n")
                .contains("jdk.sctp@")
                .doesNotContain("jdk.compiler");
    }

    @Test
    void twoGatewaysHandACallFromGsmToUmtsAndBack() throws Exception {
        Chart anchorChart = Chart.release("anchor", ANCHOR, QUICK);
        Chart relayChart = Chart.release("relay", RELAY, QUICK);
        Pod relay = pods.start(relayChart, relayChart.gateway(), "relay-baton-0");
        Pod anchor = pods.start(anchorChart, anchorChart.gateway(), "anchor-baton-0");
        relay.awaitProbes();
        anchor.awaitProbes();
        anchor.awaitThat("it reaches the relay", () -> anchor.metric("baton_peer_up", "relay") == 1);

        Map<String, String> files = new HashMap<>(anchorChart.files("anchor-baton-lab"));
        files.putAll(relayChart.files("relay-baton-lab"));
        List<String> oneCall = List.of(
                "simulate", "--calls=1", Launch.MOUNT + "/anchor-baton-0.yaml", Launch.MOUNT + "/relay-baton-0.yaml");
        Pod simulator = pods.start(
                simulator(anchorChart, "anchor-baton-lab"), new Launch(oneCall, Map.of(), files), "simulator");
        assertThat(simulator.awaitExit()).as(simulator.getLogs()).isZero();

        assertThat(anchor.metric("baton_handovers_total", "anchor", "success")).isEqualTo(2);
        assertThat(relay.metric("baton_handovers_total", "relay", "success", "gsm_to_umts"))
                .isOne();
        for (Pod gateway : List.of(anchor, relay)) {
            gateway.awaitThat("no call is left", () -> gateway.metric("baton_calls_active") == 0);
            assertThat(gateway.get("/api/v1/handovers").statusCode()).isEqualTo(401);
            assertThat(gateway.get("/api/v1/handovers", "Authorization", "Bearer " + gateway.token())
                            .body())
                    .contains("success");
            gateway.signal("TERM");
            assertThat(gateway.awaitExit()).isZero();
            assertThat(gateway.getLogs()).contains("Draining").doesNotContain("ERROR");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theLabMakesCallsBeforeAndAfterHelmsTestPasses(int replicas) throws Exception {
        Chart chart = Chart.release("baton", "lab.yaml", QUICK, "replicaCount: " + replicas);
        List<Pod> gateways = new ArrayList<>();
        for (int ordinal = 0; ordinal < replicas; ordinal++) {
            gateways.add(pods.start(chart, chart.gateway(), "baton-" + ordinal, "baton-headless.telco.svc"));
        }
        gateways.forEach(Pod::awaitProbes);
        Pod lab = pods.start(chart, simulator(chart, "baton-lab"), "baton-lab");
        lab.awaitThat("a call has gone well", () -> lab.getLogs().contains("and back: ok"));

        PodSpec hook = chart.get(io.fabric8.kubernetes.api.model.Pod.class, "baton-conformance")
                .getSpec();
        Pod test = pods.start(chart, hook, "baton-conformance");
        assertThat(test.awaitExit()).as(test.getLogs()).isZero();
        assertThat(test.getLogs()).containsPattern("Testing baton-0 with \\d{3,} cases");

        lab.awaitThat("calls go on", () -> lab.getLogs().matches("(?s).*the pause is over.*and back: ok.*"));
        assertThat(lab.getLogs().lines().filter(line -> line.contains("and back")))
                .allMatch(line -> line.endsWith(": ok"));
    }

    private static PodSpec simulator(Chart chart, String name) {
        return chart.get(Deployment.class, name).getSpec().getTemplate().getSpec();
    }
}
