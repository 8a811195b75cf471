package org.baton.sigtran.pcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.map.tcap.ApplicationContext.handoverControl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.baton.base.Octets;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.sigtran.Lab;
import org.baton.sigtran.SignallingPoint;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.isup.Circuit;
import org.baton.sigtran.isup.IsupSettings;
import org.baton.sigtran.isup.IsupSettings.TrunkGroup;
import org.baton.sigtran.isup.Medium;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.Connection;
import org.baton.sigtran.sccp.Subscriber;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.MapUser;
import org.baton.sigtran.tcap.Peer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark reads what SCCP, TCAP and ISUP send. */
class UserPartsCaptureTest {
    private final Lab lab = new Lab();
    private final SignallingPoint near = point(200, 100);
    private final SignallingPoint far = point(100, 200);

    @Test
    void tsharkReadsEveryMessageWithoutRemark(@TempDir Path folder) throws Exception {
        connection();
        dialogues();
        call();
        Path file = folder.resolve("user-parts.pcap");
        try (PcapWriter writer = new PcapWriter(Files.newOutputStream(file))) {
            for (Transfer transfer : lab.traffic) {
                writer.write(Instant.EPOCH, transfer);
            }
        }
        List<String> command =
                new ArrayList<>(List.of("tshark", "-n", "-r", file.toString(), "-Tfields", "-Eseparator=;"));
        for (String field : List.of(
                "sccp.message_type",
                "sccp.called.digits",
                "tcap.application_context_name",
                "gsm_map.dialogue.applicationProcedureCancellation",
                "isup.message_type",
                "isup.called",
                "isup.cause_indicator",
                "_ws.expert")) {
            command.add("-e" + field);
        }
        assertThat(Tools.run(command.toArray(String[]::new)))
                .map(line -> line.replaceAll(";+", " ").strip())
                .containsExactly(
                        "0x01",
                        "0x02",
                        "0x06",
                        "0x10",
                        "0x10",
                        "0x04",
                        "0x05",
                        "0x09 99970000100 0.4.0.0.1.0.11.4",
                        "0x09 99970000200 0.4.0.0.1.0.11.3",
                        "0x11 99970000100",
                        "0x11 99970000100 0.4.0.0.1.0.11.3",
                        "0x09 99970000200 0.4.0.0.1.0.11.3",
                        "0x09 99970000100 3",
                        "1 99970002000",
                        "6",
                        "9",
                        "12 16",
                        "16");
    }

    private SignallingPoint point(int local, int peer) {
        IsupSettings isup = IsupSettings.DEFAULTS.withTrunkGroups(List.of(new TrunkGroup(local, peer, 1, 30)));
        return lab.point(local, Settings.DEFAULTS.withIsup(isup));
    }

    private void connection() {
        Octets clearComplete = Octets.fromHex("000121");
        far.sccp().register(254, new Subscriber());
        Connection connection = near.sccp().connect(200, 100, 254, clearComplete, new Subscriber());
        connection.send(clearComplete);
        lab.pass(Duration.ofSeconds(100));
        connection.release();
        lab.settle();
    }

    private void dialogues() {
        Peer peer = Peer.byGlobalTitle(200, "99970000200", 100, "99970000100");
        Component invoke = Component.invoke(1, 33, Octets.fromHex("a30a30080a0101040300011b"));
        MapUser called = new MapUser();
        far.tcap().register(called);
        near.tcap().open(peer, handoverControl(4), new MapUser()).send(List.of());
        lab.settle();
        Dialogue dialogue = near.tcap().open(peer, handoverControl(3), new MapUser());
        dialogue.send(Collections.nCopies(12, invoke));
        lab.settle();
        called.begun.get(0).send(invoke);
        dialogue.abort(MapAbort.User.CALL_RELEASE);
        lab.settle();
    }

    private void call() {
        far.isup().register((circuit, called) -> {
            circuit.addressComplete();
            circuit.answer();
        });
        Circuit circuit = near.isup().seize(100, "99970002000", Medium.SPEECH, (released, cause) -> {});
        lab.settle();
        circuit.release(Circuit.NORMAL_CLEARING);
        lab.settle();
    }
}
