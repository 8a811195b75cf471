package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.sigtran.pcap.PcapWriter;

/** Has Wireshark read what the gateways sent. */
final class Tshark {
    private Tshark() {}

    /** A line for each packet that is malformed, or draws a warning. */
    static List<String> objections(List<Triangle.Timed> transfers, Path folder)
            throws IOException, InterruptedException {
        Path capture = folder.resolve("sent.pcap");
        try (PcapWriter pcap = new PcapWriter(new java.io.BufferedOutputStream(Files.newOutputStream(capture)))) {
            for (Triangle.Timed timed : transfers) {
                pcap.write(timed.time(), timed.transfer());
            }
        }
        Process process;
        try {
            process = new ProcessBuilder(
                            "tshark",
                            "-r",
                            capture.toString(),
                            "-T",
                            "fields",
                            "-e",
                            "frame.protocols",
                            "-e",
                            "_ws.col.Info",
                            "-e",
                            "_ws.expert.message",
                            "-e",
                            "_ws.malformed")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            assumeTrue(Boolean.getBoolean("baton.requireTools"), "tshark is not installed");
            throw missing;
        }
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(lines).hasSameSizeAs(transfers);
        assertThat(String.join("\n", lines)).contains(":gsm_map", ":bssap");
        return lines.stream().filter(line -> !line.endsWith("\t\t")).distinct().toList();
    }
}
