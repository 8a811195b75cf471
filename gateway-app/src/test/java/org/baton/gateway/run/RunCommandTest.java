package org.baton.gateway.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.WEST_AREA;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.baton.gateway.Baton;
import org.baton.gateway.Checkout;
import org.baton.gateway.SimulatedLab;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.trace.Json;
import org.baton.simulator.Answer;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RunCommandTest {
    private static final String LAB = Checkout.file("examples/lab.yaml").toString();

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int baton(String... arguments) {
        return BatonCommand.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    @Test
    void theVersionIsThatOfTheBuild() {
        assertThat(baton("--version")).isZero();
        assertThat(out.toString()).matches("baton \\d+\\.\\d+\\S+\\s+");
    }

    @Test
    void aCheckStartsNothing() {
        assertThat(baton("run", "--check", LAB, "--baton.timeouts.prepare=1s")).isZero();
        assertThat(out.toString()).contains("ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                                         | CONFIG
            run nowhere.yaml                            | nowhere.yaml: no such file
            run LAB --chekc                             | --check
            run LAB --rules nowhere.csv                 | nowhere.csv
            run LAB --baton.limits.calls=many           | limits.calls: 'many' is not a whole number
            run LAB --server.address=0.0.0.0            | needs a token
            run LAB --baton.trace.record-file=no/such/f | trace.record-file: cannot write
            """)
    void aWrongCallEndsWithStatus2AndNoStackTrace(String line, String message) {
        String[] arguments = Stream.of(line.split(" "))
                .map(word -> word.equals("LAB") ? LAB : word)
                .toArray(String[]::new);
        assertThat(baton(arguments)).isEqualTo(2);
        assertThat(err.toString()).startsWith("baton: ").contains(message).doesNotContain("Exception", "\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void onSigtermARunningHandoverFinishesBeforeTheLinksGoDown() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        Baton.class.getName(),
                        "run",
                        LAB,
                        "--server.port=0",
                        "--baton.log.format=json",
                        "--baton.log.level=debug")
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(log.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("BATON_LINKS_0_PORT", String.valueOf(port));
        Process process = builder.start();
        try (SimulatedLab lab = new SimulatedLab(port)) {
            Mobile mobile = lab.call(CELL);
            Plan slow = Plan.to(WEST_AREA).answered(Answer.ACCEPT.after(Duration.ofSeconds(1)));
            CompletableFuture<Result> handover = lab.stage.call(() -> mobile.handOver(slow));
            lab.await(() -> lab.stage.simulation().held().containsKey("west dialogues"));
            process.destroy();
            assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).isZero();
            assertThat(handover.get(30, TimeUnit.SECONDS).isCompleted()).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(folder.resolve("out")).isEmptyFile();
        List<JsonNode> lines = Files.readAllLines(log).stream()
                .filter(line -> !line.startsWith("Picked up "))
                .map(Json.MAPPER::readTree)
                .toList();
        assertThat(lines)
                .extracting(line -> line.get("message").asString())
                .containsSubsequence(
                        "Draining: new calls and handovers are refused",
                        "Handover succeeded",
                        "Stopping, with 1 calls held and 0 handovers unfinished");
        assertThat(lines).anyMatch(line -> line.path("call").asInt(0) == 1);
    }
}
