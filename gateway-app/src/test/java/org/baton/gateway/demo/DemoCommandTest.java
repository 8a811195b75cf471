package org.baton.gateway.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.baton.gateway.decode.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class DemoCommandTest {
    @TempDir
    Path folder;

    @Test
    void toursTheFourKindsAThirdMscAndARefusal() {
        Invocation run = Invocation.of("demo");

        assertThat(run.out())
                .containsSubsequence(
                        "== gsm-to-umts",
                        "prepareHandover",
                        "sendEndSignal",
                        "== umts-to-gsm",
                        "== gsm-to-gsm",
                        "== relocation",
                        "== third-msc",
                        "ISUP IAM",
                        "== refusal",
                        "HANDOVER REQUIRED REJECT",
                        "6 of 6 scenarios");
        assertThat(run.status()).isZero();
    }

    @Test
    void wiresharkReadsEveryScenario() throws Exception {
        Path capture = folder.resolve("demo.pcap");
        Stream<String> names = Invocation.of("demo", "--list").out().lines().map(line -> line.split(" ")[0]);

        Invocation run = Invocation.of(Stream.concat(Stream.of("demo", "--pcap", capture.toString()), names)
                .toArray(String[]::new));

        assertThat(run.out()).contains("10 of 10 scenarios");
        List<String> packets = tshark(capture);
        assertThat(run.out()).contains("Wrote " + packets.size() + " packets");
        assertThat(packets).allMatch(line -> line.endsWith("\t"), "has no remark by an expert");
        assertThat(String.join("\n", packets))
                .contains("Handover Required", "prepareHandover", "RelocationRequest", "sendEndSignal", "IAM");
    }

    @Test
    void aHandoverThatGoesWrongIsAFault() {
        try (DemoNetwork network = new DemoNetwork()) {
            network.start();
            network.gateway(Region.B).setDraining(true);

            assertThat(Performance.of(Scenario.GSM_TO_UMTS, network).faults())
                    .containsExactly(
                            "the handover ended as refused, not completed", "the mobile is not in " + Region.B.umts());
        }
    }

    @Test
    void steadyTrafficGoesOn() {
        try (DemoNetwork network = new DemoNetwork()) {
            network.start();
            var simulation = network.stage().simulation();
            int[] completions = {0};
            network.stage().run(() -> {
                simulation.observe(seen -> completions[0] += seen.name().endsWith("N COMPLETE") ? 1 : 0);
                SteadyTraffic.start(simulation);
            });

            assertThat(network.stage().await(() -> completions[0] >= 2, Duration.ofSeconds(30)))
                    .isTrue();
            assertThat(network.stage().call(simulation::complaints)).isEmpty();
        }
    }

    @Test
    void refusesAWrongCallBeforeItStarts() {
        Invocation unknown = Invocation.of("demo", "gsm-to-lte");
        Invocation unwritable =
                Invocation.of("demo", "--pcap", folder.resolve("no/such.pcap").toString());

        assertThat(List.of(unknown.status(), unwritable.status())).containsOnly(2);
        assertThat(unknown.err()).contains("there are gsm-to-umts,");
        assertThat(unwritable.err()).contains("cannot write");
        assertThat(unknown.out() + unwritable.out()).isEmpty();
    }

    /** A line for each packet: its summary, a tab, and any expert's remark. */
    private static List<String> tshark(Path capture) throws IOException, InterruptedException {
        ProcessBuilder tshark = new ProcessBuilder(
                        "tshark", "-r", capture.toString(), "-Tfields", "-e_ws.col.Info", "-e_ws.expert.message")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        try {
            Process process = tshark.start();
            List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            assertThat(process.waitFor()).isZero();
            return lines;
        } catch (IOException e) {
            if (Boolean.getBoolean("baton.requireTools")) {
                throw e;
            }
            throw new TestAbortedException("tshark is not installed", e);
        }
    }
}
