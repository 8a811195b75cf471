package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baton.examples.osmocom.Await;
import org.baton.examples.osmocom.Recording;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.Configuration;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.Transport;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Plan;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Timing;
import org.baton.simulator.WireStage;
import org.junit.jupiter.api.Test;

/**
 * jSS7 as the neighbour of two gateways, each of which takes it for the other.
 *
 * <pre>
 * core, RNS ── anchor ── jSS7 ── relay ── RNS
 * </pre>
 */
class Jss7IT {
    private static final Msc ANCHOR = new Msc(200, "99970000200");
    private static final Msc RELAY = new Msc(300, "99970000300");
    private static final Cell HOME = Cell.umts(Lab.PLMN, 21, 22, 1);
    private static final Cell AWAY = Cell.umts(Lab.PLMN, 31, 32, 1);

    /** Four segments' worth. The simulated target checks that it arrives unchanged. */
    private static final int CONTAINER = 700;

    private static final String ANCHOR_CONFIGURATION = """
            {version: 1, name: anchor, plmn: 001-01, point-code: 200, number: 99970000200, core: {point-code: 210},
             radio-nodes: [{name: home, type: rns, point-code: 202, alias: 212, areas: {lac: 21, rnc: 22}}],
             neighbours: [{name: jss7, point-code: 150, number: 99970000300, areas: {lac: 31, rnc: 32}}],
             links: [{name: all, transport: tcp, port: 0, servers: [
               {name: home, routing-context: 202}, {name: core, routing-context: 210},
               {name: jss7, routing-context: 150}]}]}
            """;
    private static final String RELAY_CONFIGURATION = """
            {version: 1, name: relay, plmn: 001-01, point-code: 300, number: 99970000300,
             radio-nodes: [{name: away, type: rns, point-code: 302, areas: {lac: 31, rnc: 32}}],
             neighbours: [{name: jss7, point-code: 150, number: 99970000200, areas: {lac: 21, rnc: 22}}],
             links: [{name: all, transport: tcp, port: 0, servers: [
               {name: away, routing-context: 302}, {name: jss7, routing-context: 150}]}]}
            """;

    private final Recording atAnchor = new Recording();
    private final Recording atRelay = new Recording();

    @Test
    void completesADialogueInEachDirectionWithSegmentedMessages() throws Exception {
        Path folder = Lab.emptyFolder("jss7");
        Jss7Stack jss7 = new Jss7Stack(folder);
        try (Gateway anchor = atAnchor.start(new Gateway(Configuration.parse(ANCHOR_CONFIGURATION), atAnchor));
                Gateway relay = atRelay.start(new Gateway(Configuration.parse(RELAY_CONFIGURATION), atRelay));
                WireStage stage = radioNetwork(anchor, relay)) {
            Jss7Neighbour neighbour = new Jss7Neighbour(
                    jss7.tcap(), Jss7Stack.address(ANCHOR.number()), Jss7Stack.address(RELAY.number()));
            jss7.connect(ANCHOR.pointCode(), ANCHOR.number(), anchor.port("all"));
            jss7.connect(RELAY.pointCode(), RELAY.number(), relay.port("all"));
            assertThat(stage.awaitLinks(Await.PATIENCE)).isTrue();
            Await.until("jSS7's links", jss7::isConnected);

            Mobile mobile = Lab.call(stage, HOME);
            for (Cell cell : List.of(AWAY, HOME, AWAY)) {
                Lab.handOver(stage, mobile, Plan.to(cell).withContainerOf(CONTAINER));
                Lab.talk(stage, List.of(mobile));
            }
            assertThat(stage.perform(mobile::hangUp).outcome()).isEqualTo(Outcome.COMPLETED);

            Lab.assertNothingIsLeft(stage, anchor, relay);
            Await.until("jSS7 to end its dialogues", () -> neighbour.dialogues() == 0);
            assertThat(neighbour.mishaps).isEmpty();
            assertThat(neighbour.operations).containsOnly(68L, 69L, 29L, 33L, 34L);
        } finally {
            jss7.stop();
            atAnchor.write(folder.resolve("anchor.pcap"));
            atRelay.write(folder.resolve("relay.pcap"));
        }
        for (Recording recording : List.of(atAnchor, atRelay)) {
            assertThat(recording.faults()).isEmpty();
            assertThat(recording.messages())
                    .filteredOn(message -> message.transfers().size() > 3)
                    .anyMatch(message -> message.from() == Jss7Stack.POINT_CODE)
                    .anyMatch(message -> message.to() == Jss7Stack.POINT_CODE);
        }
    }

    private static WireStage radioNetwork(Gateway anchor, Gateway relay) {
        WireStage stage = new WireStage(
                Timing.DEFAULT,
                site -> List.of(
                        WireStage.dial(site, "127.0.0.1", (site.name().equals("away") ? relay : anchor).port("all"))
                                .transport(Transport.TCP)
                                .build()),
                Faults.IGNORED);
        stage.run(() -> {
            stage.simulation().rns("home", 202, ANCHOR, HOME);
            stage.simulation().core("core", 210, List.of(212));
            stage.simulation().rns("away", 302, RELAY, AWAY);
        });
        return stage;
    }
}
