package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.interop.Handset.CC;
import static org.baton.interop.Handset.SMS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.examples.osmocom.Await;
import org.baton.examples.osmocom.Daemon;
import org.baton.examples.osmocom.Recording;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.Configuration;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.Transport;
import org.baton.simulator.Bearer;
import org.baton.simulator.Cell;
import org.baton.simulator.Msc;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;
import org.baton.simulator.Timing;
import org.baton.simulator.WireStage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * A gateway in line before osmo-msc and osmo-hlr hands their transactions to UMTS. {@link SctpIT} runs it.
 *
 * <pre>
 * BSS ── anchor ── osmo-stp ── osmo-msc ── osmo-hlr, osmo-mgw
 *                     └─────── relay ── RNS
 * </pre>
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OsmoMscCheck {
    private static final Cell CELL = Cell.gsm(Lab.PLMN, 20, 1);
    private static final Cell AREA = Cell.umts(Lab.PLMN, 31, 32, 1);
    private static final int MSC_CONSOLE = 4254;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final Recording atAnchor = new Recording();
    private final Recording atRelay = new Recording();
    private final BlockingQueue<Observation> pagings = new LinkedBlockingQueue<>();
    private Daemon msc;
    private Gateway anchor;
    private Gateway relay;
    private WireStage stage;
    private Handset caller;
    private Handset callee;

    @BeforeAll
    void attachTwoMobiles() throws IOException {
        for (String name : List.of("stp", "hlr", "mgw", "msc")) {
            msc = keep(Daemon.start("osmo-" + name, Lab.OSMOCOM.resolve(name + ".cfg")));
        }
        msc.awaitLog("AS Active");
        relay = gateway("baton-relay.yaml", atRelay);
        anchor = gateway("baton-in-line.yaml", atAnchor);
        stage = keep(new WireStage(
                Timing.DEFAULT,
                site -> List.of(
                        WireStage.dial(site, "127.0.0.1", (site.name().equals("bss") ? anchor : relay).port("radio"))
                                .transport(Transport.TCP)
                                .build()),
                Faults.IGNORED));
        stage.run(() -> {
            stage.simulation().bss("bss", 201, new Msc(200, "99970000200"), CELL);
            stage.simulation().rns("rns", 302, new Msc(300, "99970000300"), AREA);
            stage.simulation().observe(seen -> {
                if (seen.name().equals("PAGING")) {
                    pagings.add(seen);
                }
            });
        });
        assertThat(stage.awaitLinks(Await.PATIENCE)).isTrue();
        Await.until(
                "every peer",
                () -> Stream.of(anchor, relay)
                        .noneMatch(gateway -> gateway.snapshot().available().containsValue(false)));
        Await.until(
                "osmo-msc to acknowledge RESET",
                () -> atAnchor.messages().stream()
                        .anyMatch(
                                message -> message.to() == 211 && message.name().equals("RESET ACKNOWLEDGE")));

        caller = new Handset(stage, CELL, "001010000000001", "1001");
        callee = new Handset(stage, CELL, "001010000000002", "1002");
        caller.attach();
        callee.attach();
    }

    private Gateway gateway(String file, Recording recording) {
        return recording.start(keep(new Gateway(Configuration.load(Lab.OSMOCOM.resolve(file)), recording)));
    }

    private <T extends AutoCloseable> T keep(T running) {
        started.push(running);
        return running;
    }

    @AfterAll
    void stop() throws Exception {
        while (!started.isEmpty()) {
            started.pop().close();
        }
        atAnchor.write(Path.of("anchor.pcap"));
        atRelay.write(Path.of("relay.pcap"));
    }

    @Test
    void aShortMessageIsDeliveredInGsmAndAcknowledgedInUmts() {
        int logged = msc.log().size();
        Daemon.vty(MSC_CONSOLE, "subscriber msisdn 1002 sms sender msisdn 1001 send hello");
        Await.next("PAGING", pagings);
        callee.answerPaging();
        Octets delivery = callee.expect("CP-DATA", SMS, 0x01);
        String header = "%02x".formatted(delivery.get(0) ^ 0x80);
        callee.send(header + "04");

        Lab.handOver(stage, callee.mobile, Plan.to(AREA));

        callee.send(header + "010202%02x".formatted(delivery.get(4)));
        callee.expect("CP-ACK", SMS, 0x04);
        callee.awaitRelease();
        assertEndedNormally(logged);
        assertThat(Daemon.vty(MSC_CONSOLE, "show rate-counters")).containsPattern("sms:delivered: +1 ");
    }

    @Test
    void aSpeechCallGoesToUmtsAndBackAndToUmtsAgainAndIsClearedThere() {
        int logged = msc.log().size();
        caller.requestCall();
        caller.send("0305" + "0403600480" + "5e03810120");
        caller.expect("CALL PROCEEDING", CC, 0x02);
        Await.next("PAGING", pagings);
        callee.answerPaging();
        String header = "%02x".formatted(callee.expect("SETUP", CC, 0x05).get(0) ^ 0x80);
        callee.send(header + "08" + "0403600480");
        Await.until(
                "both traffic channels",
                () -> stage.call(() -> Stream.of(caller, callee)
                        .noneMatch(handset -> handset.mobile.radio().bearers().isEmpty())));
        callee.send(header + "07");
        callee.expect("CONNECT ACKNOWLEDGE", CC, 0x0F);
        caller.expect("CONNECT", CC, 0x07);
        caller.send("030f");

        for (Cell cell : List.of(AREA, CELL, AREA)) {
            Lab.handOver(stage, caller.mobile, Plan.to(cell));
        }
        assertThat(stage.call(() -> caller.mobile.radio().bearers())).containsExactly(Bearer.AMR);

        caller.send("0325" + "02e090");
        caller.expect("RELEASE", CC, 0x2D);
        caller.send("032a");
        callee.expect("DISCONNECT", CC, 0x25);
        callee.send(header + "2d");
        callee.expect("RELEASE COMPLETE", CC, 0x2A);
        assertEndedNormally(logged);
    }

    private void assertEndedNormally(int logged) {
        Lab.assertNothingIsLeft(stage, anchor, relay);
        Await.until(
                "osmo-msc to free its connections",
                () -> !Daemon.vty(MSC_CONSOLE, "show connection").contains("IMSI"));
        assertThat(msc.log().stream().skip(logged)).noneMatch(line -> line.matches("\\S+ (ERROR|FATAL) .*"));
        assertThat(atAnchor.faults()).isEmpty();
        assertThat(atRelay.faults()).isEmpty();
    }
}
