package org.baton.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/soak}. Beside the driver's one kind, {@code baton load} plays every kind in both roles. */
@Command(name = "soak", description = "Run at half the top rate, and check that nothing is left.")
final class Soak implements Callable<Integer> {
    private static final int HELD = 20_000;
    private static final int MIXED_RATE = 100;

    /** Longer than any wait of a release. */
    private static final Duration REST = Duration.ofSeconds(8);

    /** A leak of one object in every hundred handovers would pass this. */
    private static final long SLACK_OCTETS = 1 << 20;

    private static final List<String> GAUGES = List.of(
            "baton_calls_active",
            "baton_handovers_running",
            "baton_sccp_connections",
            "baton_tcap_dialogues",
            "baton_pool_in_use",
            "baton_timers_running");

    @Option(names = "--seconds", paramLabel = "N", description = "How long it lasts.")
    private int seconds = 900;

    private final Checks checks = new Checks();

    private record Played(long completed, long failed) {}

    private record State(Map<String, Double> gauges, long heap, long direct) {}

    @Override
    public Integer call() throws IOException {
        Benchmarks.describeHost();
        try (GatewayProcess gateway = new GatewayProcess("-XX:NativeMemoryTracking=summary");
                RelayDriver driver = new RelayDriver(Frames.record(Lab.FIRST), gateway.port)) {
            driver.warmUp(seconds < 900);
            double rate = driver.topRate(Duration.ofSeconds(5)) / 2;
            Benchmarks.say(
                    "%nHalf the top rate is %.0f a second. First 10 s of it, to fill the history and grow the tables",
                    rate);
            play(gateway, driver, rate, 10);
            State before = rest(gateway, driver, "before");

            Benchmarks.say("%nThe soak, for %d s", seconds);
            Played played = play(gateway, driver, rate, seconds);
            // Refusing is right while the JVM of baton load starts, and takes the gateway's processor.
            checks.that(
                    100 * played.failed() < played.completed(),
                    "%d handovers were completed, and %d were not",
                    played.completed(),
                    played.failed());
            checks.that(driver.unansweredTalk == 0, "%d DTAP round trips were lost", driver.unansweredTalk);
            State after = rest(gateway, driver, "after");
            before.gauges().forEach((name, was) -> {
                Double now = requireNonNull(after.gauges().get(name));
                checks.that(
                        was.equals(now) && (was == 0 || name.contains("timers")),
                        "%s: %.0f, then %.0f",
                        name,
                        was,
                        now);
            });
            checks.that(
                    after.heap() - before.heap() < SLACK_OCTETS, "live heap: %d, then %d", before.heap(), after.heap());
            checks.that(
                    after.direct() - before.direct() < SLACK_OCTETS,
                    "direct memory: %d, then %d",
                    before.direct(),
                    after.direct());
        }
        return checks.status();
    }

    private static Played play(GatewayProcess gateway, RelayDriver driver, double rate, int length) throws IOException {
        String file = GatewayProcess.save("load.yaml", Lab.withoutFirstPair(gateway.port, gateway.httpPort));
        List<String> command = GatewayProcess.baton(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                "load",
                file,
                "--rate=" + MIXED_RATE,
                "--duration=" + length,
                "--hold=0,1s,3s");
        try (Child mixed = new Child("load", command)) {
            long completed = driver.completed;
            long refused = driver.refused;
            driver.startTalking();
            driver.hold(HELD);
            for (int done = 0; done < length; done += 60) {
                driver.preparation.reset();
                driver.offer(rate, Duration.ofSeconds(Math.min(60, length - done)));
                Benchmarks.say(
                        "  %4d s: %d completed, %s",
                        Math.min(length, done + 60),
                        driver.completed - completed,
                        AddedDelay.percentiles(driver.preparation));
            }
            driver.hold(0);
            driver.stopTalking();
            driver.await(() -> !mixed.process.isAlive(), "baton load");
            String[] total = Files.readAllLines(mixed.log).stream()
                    .filter(line -> line.startsWith("all "))
                    .findFirst()
                    .orElseThrow(() -> new IOException("baton load gave no result: see " + mixed.log))
                    .split(" +");
            return new Played(
                    driver.completed - completed + Long.parseLong(total[1]),
                    driver.refused - refused + Long.parseLong(total[2]));
        }
    }

    private static State rest(GatewayProcess gateway, RelayDriver driver, String name) throws IOException {
        driver.offer(0, REST);
        Map<String, Double> gauges = new LinkedHashMap<>();
        for (String gauge : GAUGES) {
            gauges.put(gauge, gateway.metric(gauge));
        }
        return new State(gauges, gateway.liveHeap(name), gateway.directMemory());
    }
}
