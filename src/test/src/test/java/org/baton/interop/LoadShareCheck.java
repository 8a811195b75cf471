package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baton.examples.osmocom.Await;
import org.baton.examples.osmocom.Daemon;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.Configuration;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.LinkSettings;
import org.baton.sigtran.link.LinkStatus;
import org.baton.sigtran.link.TrafficMode;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Plan;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Site;
import org.baton.simulator.Timing;
import org.baton.simulator.WireStage;
import org.junit.jupiter.api.Test;

/** The gateway and its peers share their load between two osmo-stp, and one is killed. {@link SctpIT} runs it. */
class LoadShareCheck {
    private static final List<String> STPS = List.of("127.0.0.11", "127.0.0.12");
    private static final Cell CELL = Cell.gsm(Lab.PLMN, 20, 1);
    private static final Cell WEST = Cell.umts(Lab.PLMN, 11, 12, 1);
    private static final Msc GATEWAY = new Msc(200, "99970000200");
    private static final String CONFIGURATION = """
            version: 1
            plmn: 001-01
            point-code: 200
            number: 99970000200
            core: {point-code: 210}
            radio-nodes:
              - {name: bss, type: bss, point-code: 201, alias: 211, areas: {lac: 20}}
            neighbours:
              - {name: west, point-code: 100, number: 99970000100, areas: {lac: 11, rnc: 12}}
            links:
              - {name: first, connect: 127.0.0.11, traffic-mode: load-share, register: true}
              - {name: second, connect: 127.0.0.12, traffic-mode: load-share, register: true}
            """;

    private static Daemon stp(String address) throws IOException {
        String name = "osmo-stp-" + address;
        Files.writeString(
                Path.of(name + ".cfg"),
                Files.readString(Lab.OSMOCOM.resolve("stp.cfg")).replace("127.0.0.1", address));
        return new Daemon(name, "osmo-stp", "-c", name + ".cfg").awaitLog("Available via telnet");
    }

    private static List<LinkSettings> toBoth(Site site) {
        return STPS.stream()
                .map(address -> LinkSettings.connect(site.name() + "-" + address, address, 2905)
                        .localPointCodes(List.of(site.pointCode()))
                        .pointCodes(site.peers())
                        .trafficMode(TrafficMode.LOAD_SHARE)
                        .register(true)
                        .build())
                .toList();
    }

    /** Five point codes register: the gateway's two, and one for each peer. */
    private static void awaitServers(int count) {
        for (String address : STPS) {
            Await.until(
                    count + " active servers at " + address,
                    () -> Daemon.vty(address, 4239, "show cs7 instance 0 as all")
                                    .lines()
                                    .filter(line -> line.contains("AS_ACTIVE"))
                                    .count()
                            == count);
        }
    }

    @Test
    void callsGoOnWhenOneOfTwoLinksIsCut() throws IOException {
        try (Daemon first = stp(STPS.get(0));
                Daemon second = stp(STPS.get(1));
                WireStage stage = new WireStage(Timing.DEFAULT, LoadShareCheck::toBoth, Faults.IGNORED);
                Gateway gateway = new Gateway(Configuration.parse(CONFIGURATION))) {
            stage.run(() -> {
                stage.simulation().bss("bss", 201, GATEWAY, CELL);
                stage.simulation().core("core", 210, List.of(211));
                stage.simulation().neighbour("west", new Msc(100, "99970000100"), List.of(GATEWAY), WEST);
            });
            awaitServers(3);
            gateway.start();
            awaitServers(5);

            // Half of the calls pass through, and half are on a MAP dialogue.
            List<Mobile> mobiles =
                    Stream.generate(() -> Lab.call(stage, CELL)).limit(16).toList();
            mobiles.subList(0, 8).forEach(mobile -> Lab.handOver(stage, mobile, Plan.to(WEST)));
            List<Long> before = sent(gateway);
            Lab.talk(stage, mobiles);
            assertThat(sent(gateway).get(0)).isGreaterThan(before.get(0));
            assertThat(sent(gateway).get(1)).isGreaterThan(before.get(1));

            first.kill();
            Await.until(
                    "every association with the first STP to end",
                    () -> gateway.snapshot().links().get(0).associations().isEmpty() && !hasAssociation(STPS.get(0)));

            Lab.talk(stage, mobiles);
            assertThat(gateway.snapshot().calls()).isEqualTo(mobiles.size());
            for (int i = 0; i < mobiles.size(); i++) {
                Lab.handOver(stage, mobiles.get(i), Plan.to(i < 8 ? CELL : WEST));
            }
            Lab.talk(stage, mobiles);
            for (Mobile mobile : mobiles) {
                assertThat(stage.perform(mobile::hangUp).outcome()).isEqualTo(Outcome.COMPLETED);
            }
            Lab.assertNothingIsLeft(stage, gateway);
        }
    }

    private static boolean hasAssociation(String address) {
        try {
            return Files.readString(Path.of("/proc/net/sctp/remaddr")).contains(address);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Long> sent(Gateway gateway) {
        return gateway.snapshot().links().stream().map(LinkStatus::sent).toList();
    }
}
