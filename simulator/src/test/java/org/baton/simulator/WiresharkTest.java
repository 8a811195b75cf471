package org.baton.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.pcap.PcapWriter;
import org.baton.simulator.Plan.Move;
import org.baton.simulator.Profile.Authentication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiresharkTest {
    private final Lab lab = new Lab();

    @Test
    void findsNothingWrongInWhatTheNodesSend(@TempDir Path folder) throws Exception {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "tshark")));
        assumeTrue(installed || Boolean.getBoolean("baton.requireTools"), "tshark is not installed");
        for (Bearer bearer : Bearer.values()) {
            Profile profile = Profile.DEFAULT
                    .with(bearer)
                    .with(Authentication.UMTS)
                    .withKc128()
                    .withServiceHandover();
            List.of(Lab.CELL, Lab.TDM_CELL, Lab.AREA).forEach(cell -> callThroughTheCore(cell, profile));
            for (Cell from : List.of(Lab.WEST_CELL, Lab.WEST_AREA)) {
                List.of(Lab.EAST_CELL, Lab.EAST_AREA).forEach(to -> handOver(from, to, profile));
            }
        }
        lab.stage.perform(() -> lab.simulation.mobile(Profile.DEFAULT).attach(Lab.CELL));
        lab.bss.reset();
        lab.settle();
        Path capture = write(folder.resolve("nodes.pcap"));

        List<String> packets = tshark(capture);
        assertThat(packets).hasSameSizeAs(lab.transfers);
        assertThat(packets).filteredOn(line -> !line.endsWith("|")).isEmpty();
        assertThat(String.join("\n", packets))
                .contains(
                        "Location Updating Accept",
                        "Handover Required",
                        "RelocationRequired",
                        "prepareSubsequentHandover",
                        "RP-DATA",
                        "IAM");
    }

    private void callThroughTheCore(Cell cell, Profile profile) {
        Mobile mobile = lab.call(cell, profile);
        lab.talk(mobile);
        lab.stage.perform(mobile::hold);
        lab.stage.perform(() -> mobile.addBearer(Bearer.DATA));
        lab.stage.perform(mobile::retrieve);
        mobile.radio().reportMove(cell, Result.NO_CAUSE);
        for (Cell target : List.of(Lab.WEST_CELL, Lab.WEST_AREA)) {
            lab.handOver(mobile, Plan.to(target));
        }
        lab.stage.perform(mobile::hangUp);
    }

    private void handOver(Cell from, Cell to, Profile profile) {
        lab.west.withCircuits(true);
        Mobile mobile = lab.call(from, profile);
        Answer queued =
                Answer.REFUSE.afterQueuing(Duration.ofMillis(5)).withGeranClassmark(Octets.of(0x01, 0x01, 0x08));
        for (Cell cell : List.of(to, from)) {
            lab.handOver(mobile, Plan.to(cell).answered(queued));
            lab.handOver(mobile, Plan.to(cell).mobile(Move.REVERTS));
            lab.handOver(mobile, Plan.to(cell));
            lab.stage.perform(() -> mobile.network().cipher(Authentication.GSM, Answer.ACCEPT));
            lab.stage.perform(() -> mobile.network().assign(Bearer.AMR, queued));
            lab.talk(mobile);
        }
        lab.stage.perform(mobile::hangUp);
    }

    private Path write(Path file) throws IOException {
        try (PcapWriter pcap = new PcapWriter(Files.newOutputStream(file))) {
            for (Transfer transfer : lab.transfers) {
                pcap.write(Instant.EPOCH, transfer);
            }
        }
        return file;
    }

    /** A line for each packet: its summary, a bar, and any expert's remark. */
    private static List<String> tshark(Path capture) throws IOException, InterruptedException {
        String fields = "-T fields -E separator=| -e _ws.col.Info -e _ws.expert.message";
        List<String> command = Stream.concat(
                        Stream.of("tshark", "-r", capture.toString()), Stream.of(fields.split(" ")))
                .toList();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return output.lines().toList();
    }
}
