package org.baton.gateway.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.WEST_CELL;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.EndpointQualifier;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.base.TextFile;
import org.baton.gateway.Checkout;
import org.baton.gateway.Gateway;
import org.baton.gateway.SimulatedLab;
import org.baton.gateway.StartException;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.config.HttpSettings;
import org.baton.gateway.http.HttpServer;
import org.baton.gateway.trace.Json;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Real members in this process. The peers' links lead to one node only, so the others are reached through it. */
class HazelcastClusterTest {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final String TOKEN = "token";

    private final List<AutoCloseable> open = new ArrayList<>();
    private final int[] ports = {freePort(), freePort(), freePort()};

    @AfterEach
    void close() throws Exception {
        for (int i = open.size() - 1; i >= 0; i--) {
            open.get(i).close();
        }
    }

    @Test
    void aSingleNodeStartsNoHazelcast() {
        Gateway gateway =
                keep(new Gateway(Configuration.parse(SimulatedLab.yaml()))).start();

        assertThat(gateway.cluster()).isEmpty();
        assertThat(Hazelcast.getAllHazelcastInstances()).isEmpty();
    }

    @Test
    void threeNodesServeAsOneAndOutliveOneOfThem() {
        Gateway first = node(yaml(0));
        assertThat(first.isReady()).as("alone").isFalse();
        assertLooksForNobody(first.cluster().orElseThrow().grid().member());
        assertWaitsForASlowMember(first.cluster().orElseThrow().grid().member().getConfig());
        assertThatThrownBy(() -> node(yaml(1).replace("99970002999", "99970002499")))
                .isInstanceOf(StartException.class)
                .hasMessageContainingAll("handover-numbers is 99970002000-99970002499 here", "stop every node");
        Gateway second = node(yaml(1));
        Gateway third = node(yaml(2));
        SimulatedLab lab = keep(new SimulatedLab(first.port("lab")));
        lab.await(() -> first.isReady() && second.isReady() && third.isReady());
        awaitShares(lab, first, 4, 4, 4);

        // A node gives new calls to its own slices, so this puts some on each of the others.
        first.setDraining(true);
        awaitShares(lab, first, 0, 6, 6);
        List<Mobile> mobiles =
                IntStream.range(0, 12).mapToObj(each -> lab.call(CELL)).toList();
        mobiles.forEach(
                mobile -> assertThat(lab.handOver(mobile, Plan.to(WEST_CELL))).isEqualTo(Outcome.COMPLETED));
        first.setDraining(false);
        awaitShares(lab, first, 4, 4, 4);
        assertKeysAreSealed(first, mobiles);
        assertTheApiShowsAll(lab, first, second, third);

        third.close();
        awaitShares(lab, first, 6, 6);
        List<Mobile> left = lab.stage.call(
                () -> mobiles.stream().filter(Mobile::isConnected).toList());
        assertThat(left).hasSize(11);
        left.forEach(mobile -> assertThat(lab.handOver(mobile, Plan.to(AREA))).isEqualTo(Outcome.COMPLETED));
        lab.hangUp(left.toArray(Mobile[]::new));
    }

    private static void assertLooksForNobody(HazelcastInstance member) {
        Config config = member.getConfig();
        JoinConfig join = config.getAdvancedNetworkConfig().getJoin();
        assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
        assertThat(join.getMulticastConfig().isEnabled()).isFalse();
        assertThat(join.isAutoDetectionEnabled()).isFalse();
        assertThat(config.getAdvancedNetworkConfig().getEndpointConfigs()).containsOnlyKeys(EndpointQualifier.MEMBER);
    }

    /** A new leader must go on asking for as long as a member may take to notice that the old one is gone. */
    private static void assertWaitsForASlowMember(Config config) {
        int tries = Integer.parseInt(config.getProperty("hazelcast.mastership.claim.timeout.seconds"));
        int pause = Integer.parseInt(config.getProperty("hazelcast.invocation.retry.pause.millis"));
        assertThat(tries * pause)
                .isGreaterThan(1500 * Integer.parseInt(config.getProperty("hazelcast.max.no.heartbeat.seconds")));
    }

    private static void assertKeysAreSealed(Gateway node, List<Mobile> mobiles) {
        HazelcastGrid grid = node.cluster().orElseThrow().grid();
        StringBuilder held = new StringBuilder();
        StringBuilder opened = new StringBuilder();
        for (int slice = 0; slice < 12; slice++) {
            grid.calls(slice)
                    .values()
                    .forEach(copy -> held.append(HexFormat.of().formatHex(copy)));
            grid.read(slice).join().values().stream().map(Octets::hex).forEach(opened::append);
        }
        String[] keys = mobiles.stream().map(mobile -> mobile.keys().kc().hex()).toArray(String[]::new);
        assertThat(opened).contains(keys);
        assertThat(held).doesNotContain(keys);
    }

    private void assertTheApiShowsAll(SimulatedLab lab, Gateway... nodes) {
        HttpSettings http = new HttpSettings(InetAddress.getLoopbackAddress(), 0, TOKEN);
        URI api = List.of(nodes).stream()
                .map(node -> keep(HttpServer.start(node, http)).uri().resolve("api/v1/"))
                .toList()
                .get(0);
        assertThat(ask(api, "GET", "cluster").get("nodes").findValuesAsString("name"))
                .containsExactly("node-1", "node-2", "node-3");
        assertThat(ask(api, "GET", "statistics").get("totals").findValuesAsString("count"))
                .containsExactly("12");
        List<String> paged = new ArrayList<>();
        for (int offset = 0; offset < 15; offset += 5) {
            paged.addAll(ask(api, "GET", "calls?limit=5&offset=" + offset)
                    .get("items")
                    .findValuesAsString("id"));
        }
        assertThat(paged).hasSize(12).doesNotHaveDuplicates();
        List<String> handovers = ask(api, "GET", "handovers").get("items").findValuesAsString("id");
        assertThat(handovers).hasSize(12).doesNotHaveDuplicates();
        assertThat(ask(api, "GET", "handovers/" + handovers.get(0)).get("messages"))
                .isNotEmpty();
        String remote = "calls/"
                + nodes[2].ask(parts ->
                        parts.exchange().calls().findFirst().orElseThrow().id());
        assertThat(ask(api, "GET", remote).get("state").asString()).isEqualTo("handed_over");
        assertThat(ask(api, "GET", remote + "/messages")).isNotEmpty();

        ask(api, "DELETE", remote);

        assertThat(ask(api, "GET", remote).get("status").asInt()).isEqualTo(404);
        lab.await(() -> lab.stage.simulation().held().get("connected mobiles") == 11);
        long released = System.nanoTime();
        lab.await(() -> nodes[2].snapshot().cluster().copyLag().toNanos() + 20_000_000 < System.nanoTime() - released);
    }

    private static JsonNode ask(URI api, String method, String path) {
        HttpRequest request = HttpRequest.newBuilder(api.resolve(path))
                .header("Authorization", "Bearer " + TOKEN)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return Json.MAPPER.readTree(HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join()
                .body());
    }

    private static void awaitShares(SimulatedLab lab, Gateway node, Integer... shares) {
        lab.await(() -> node.snapshot().cluster().nodes().stream()
                .map(each -> each.slices().size())
                .toList()
                .equals(List.of(shares)));
    }

    private Gateway node(String yaml) {
        return keep(new Gateway(Configuration.parse(yaml))).start();
    }

    private String yaml(int index) {
        String yaml = TextFile.read(Checkout.file("examples/cluster/node-" + (index + 1) + ".yaml"))
                .replaceAll("port: (290|808)\\d", "port: 0");
        for (int i = 0; i < ports.length; i++) {
            yaml = yaml.replaceAll("(?<=: |:)570" + (i + 1) + "\\b", Integer.toString(ports[i]));
        }
        return yaml;
    }

    private <T extends AutoCloseable> T keep(T resource) {
        open.add(resource);
        return resource;
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
