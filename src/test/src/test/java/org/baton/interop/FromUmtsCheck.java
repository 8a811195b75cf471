package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.baton.base.Octets;
import org.baton.examples.osmocom.Await;
import org.baton.examples.osmocom.Bts;
import org.baton.examples.osmocom.Daemon;
import org.baton.examples.osmocom.Recording;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.Configuration;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.Transport;
import org.baton.simulator.CallControl;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result;
import org.baton.simulator.Signal;
import org.baton.simulator.Timing;
import org.baton.simulator.WireStage;
import org.junit.jupiter.api.Test;

/**
 * osmo-bsc judges a HANDOVER REQUEST that the gateway has built from RANAP alone. It connects straight to the
 * gateway, and knows nothing of the routing context that is configured for it. {@link SctpIT} runs it.
 */
class FromUmtsCheck {
    private static final Cell AREA = Cell.umts(Lab.PLMN, 21, 22, 1);
    private static final Cell BSC_CELL = Cell.gsm(Lab.PLMN, 1, 6969);
    private static final String CONFIGURATION = """
            version: 1
            plmn: 001-01
            point-code: 0.23.1
            number: 99970000200
            core: {point-code: 210}
            radio-nodes:
              - {name: rns, type: rns, point-code: 202, alias: 212, areas: {lac: 21, rnc: 22}}
              - {name: osmo-bsc, type: bss, point-code: 0.23.3, areas: {lac: 1}}
            links:
              - {name: a, port: 2905, servers: {name: osmo-bsc, routing-context: 1}}
              - name: iu
                transport: tcp
                port: 0
                servers: [{name: rns, routing-context: 202}, {name: core, routing-context: 210}]
            """;

    // TS 48.058 9.3.6, 9.3.7: a full-rate channel with speech version 3, and A5/3 before the key.
    private static final String AMR_ON_FULL_RATE = "010821";
    private static final String A5_3 = "070904";

    private final Recording recording = new Recording();
    private final BlockingQueue<Signal> atCore = new LinkedBlockingQueue<>();

    @Test
    void anAmrCallArrivesCipheredWithTheKeyThatItsUmtsKeysGive() throws IOException {
        try (Gateway gateway = recording.start(new Gateway(Configuration.parse(CONFIGURATION), recording));
                WireStage stage = umts(gateway);
                Daemon mgw = Daemon.start("osmo-mgw", Lab.OSMOCOM.resolve("mgw.cfg"));
                Daemon bsc = Daemon.start("osmo-bsc", Lab.OSMOCOM.resolve("bsc-stp.cfg"))
                        .awaitLog("BSSMAP assocation is up");
                Bts bts = new Bts()) {
            Mobile mobile =
                    stage.call(() -> stage.simulation().mobile(Profile.DEFAULT.with(Profile.Authentication.UMTS)));
            assertThat(stage.perform(() -> mobile.call(AREA)).isCompleted()).isTrue();
            Octets kc = stage.call(() -> mobile.keys().kc());
            CallControl network = stage.call(mobile::network);

            // The mobile leaves the simulation, and the transceiver speaks for it.
            CompletableFuture<Result> source =
                    stage.call(() -> mobile.handOver(Plan.to(BSC_CELL).mobile(Plan.Move.IS_LOST)));
            assertThat(bts.await(Bts.CHANNEL_ACTIVATION).hex()).contains(AMR_ON_FULL_RATE, A5_3 + kc.hex());
            assertThat(stage.await(() -> mobile.cell() == null, Await.PATIENCE)).isTrue();
            bts.arrive();
            Await.until("the release of the RNS", source::isDone);
            assertThat(source.join().cause()).isEqualTo(org.baton.ranap.Cause.SUCCESSFUL_RELOCATION.value());

            Octets enquiry = Octets.fromHex("8334");
            stage.run(() -> network.send(enquiry));
            assertThat(bts.awaitDownlink()).isEqualTo(enquiry);
            stage.run(() -> stage.simulation().observe(this::noteUplink));
            Octets status = Octets.fromHex("033d02e09eca");
            bts.uplink(status);
            assertThat(Await.next("STATUS at the core", atCore).layer3()).isEqualTo(status);

            stage.run(network::clear);
            bts.await(Bts.RF_CHANNEL_RELEASE);
            Lab.assertNothingIsLeft(stage, gateway);
            assertThat(recording.faults()).isEmpty();
        } finally {
            recording.write(Path.of("from-umts.pcap"));
        }
    }

    private void noteUplink(Observation seen) {
        if (!seen.sent() && seen.name().equals("DIRECT TRANSFER")) {
            atCore.addAll(seen.signals());
        }
    }

    private static WireStage umts(Gateway gateway) {
        WireStage stage = new WireStage(
                Timing.DEFAULT,
                site -> List.of(WireStage.dial(site, "127.0.0.1", gateway.port("iu"))
                        .transport(Transport.TCP)
                        .build()),
                Faults.IGNORED);
        stage.run(() -> {
            stage.simulation().rns("rns", 202, new Msc(185, "99970000200"), AREA);
            stage.simulation().core("core", 210, List.of(212));
        });
        assertThat(stage.awaitLinks(Await.PATIENCE)).isTrue();
        return stage;
    }
}
