package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.baton.base.Plmn;
import org.baton.examples.osmocom.Await;
import org.baton.gateway.Gateway;
import org.baton.gateway.metrics.Snapshot;
import org.baton.simulator.Cell;
import org.baton.simulator.Flow;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.WireStage;
import org.springframework.util.FileSystemUtils;

/** What the checks against other people's stacks have in common. */
final class Lab {
    static final Path ROOT = Path.of(System.getProperty("baton.root", "../..")).toAbsolutePath();
    static final Path OSMOCOM = ROOT.resolve("examples/osmocom");
    static final Plmn PLMN = Plmn.parse("001-01");

    record Ended(int status, String output) {}

    private Lab() {}

    /** A folder under target/, where logs and captures stay for whoever has to find a fault. */
    static Path emptyFolder(String name) throws IOException {
        Path folder = ROOT.resolve("src/test/target/interop").resolve(name);
        FileSystemUtils.deleteRecursively(folder);
        return Files.createDirectories(folder);
    }

    static Ended run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        if (!process.waitFor(15, TimeUnit.MINUTES)) {
            // The lab's scripts take their children with them.
            process.destroy();
        }
        return new Ended(process.waitFor(), Files.readString(output, StandardCharsets.ISO_8859_1));
    }

    static Mobile call(WireStage stage, Cell cell) {
        Mobile mobile = stage.call(() -> stage.simulation().mobile(Profile.DEFAULT));
        assertThat(stage.perform(() -> mobile.call(cell)).outcome()).isEqualTo(Outcome.COMPLETED);
        return mobile;
    }

    static void handOver(WireStage stage, Mobile mobile, Plan plan) {
        assertThat(stage.perform(() -> mobile.handOver(plan)).outcome())
                .as(() -> "the handover, with the complaints " + stage.call(stage.simulation()::complaints))
                .isEqualTo(Outcome.COMPLETED);
    }

    /** Numbered messages pass both ways on each call, and none is lost or overtaken. */
    static void talk(WireStage stage, List<Mobile> mobiles) {
        List<Flow> flows = stage.call(() -> mobiles.stream()
                .flatMap(mobile -> Stream.of(mobile.uplink(), mobile.downlink()))
                .toList());
        stage.run(() -> flows.forEach(flow -> flow.send(0)));
        assertThat(stage.await(() -> flows.stream().allMatch(Flow::isIntact), Await.PATIENCE))
                .as(() -> "every message arrives: " + stage.call(flows::toString))
                .isTrue();
    }

    static void assertNothingIsLeft(WireStage stage, Gateway... gateways) {
        stage.awaitIdle(Await.PATIENCE);
        assertThat(stage.call(stage.simulation()::held)).isEmpty();
        assertThat(stage.call(stage.simulation()::complaints)).isEmpty();
        for (Gateway gateway : gateways) {
            Await.until(gateway.configuration().name() + " to free its calls", () -> {
                Snapshot now = gateway.snapshot();
                return now.calls() + now.connections() + now.dialogues() == 0;
            });
        }
    }
}
