package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/overload}. */
@Command(name = "overload", description = "Offer three times the top rate, and then have one peer stop reading.")
final class Overload implements Callable<Integer> {
    /** Small enough that anything which grew with the excess would exhaust it, and end the process. */
    private static final int HEAP_MB = 256;

    private static final int QUIET_RATE = 5000;

    @Option(names = "--seconds", paramLabel = "N", description = "How long each trial lasts.")
    private int seconds = 40;

    private final Checks checks = new Checks();

    @Override
    public Integer call() throws IOException {
        Benchmarks.describeHost();
        try (GatewayProcess gateway = new GatewayProcess(
                        "-Xms" + HEAP_MB + "m",
                        "-Xmx" + HEAP_MB + "m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:NativeMemoryTracking=summary");
                RelayDriver driver = new RelayDriver(Frames.record(Lab.FIRST), gateway.port)) {
            driver.warmUp(seconds < 30);
            flood(gateway, driver);
            deafPeer(gateway, driver);
        }
        return checks.status();
    }

    private void flood(GatewayProcess gateway, RelayDriver driver) throws IOException {
        // Refusing is other code, which must be compiled too.
        driver.offer(3 * driver.topRate(Duration.ofSeconds(2)), Duration.ofSeconds(seconds / 3));
        driver.settle();
        double top = driver.topRate(Duration.ofSeconds(seconds));
        Benchmarks.say("%nThe top rate is %.0f a second. Offering %.0f for %d s", top, 3 * top, seconds);
        driver.startTalking();
        long direct = gateway.directMemory();
        long successes = gateway.successes();
        long begun = driver.begun;
        long refused = driver.refused;
        long completed = driver.completed;
        driver.preparation.reset();
        driver.offer(3 * top, Duration.ofSeconds(seconds));
        double share = (driver.completed - completed) / (top * seconds);
        driver.settle();
        long succeeded = gateway.successes() - successes;
        checks.that(
                driver.unsent == 0 && driver.refused - refused + succeeded == driver.begun - begun,
                "of %d handovers, %d succeeded and %d were refused in the protocol; %d more could not be sent",
                driver.begun - begun,
                succeeded,
                driver.refused - refused,
                driver.unsent);
        checks.that(share > 0.8, "handovers were completed at %.0f%% of the top rate", 100 * share);
        Benchmarks.say("          their preparation took %s", AddedDelay.percentiles(driver.preparation));
        driver.stopTalking();
        checks.that(
                // The slowest few wait behind what arrived in overload.period, before anything was refused.
                driver.unansweredTalk == 0 && AddedDelay.millis(driver.talk, 90) < 250,
                "established calls lost %d of %d DTAP round trips, which took %s",
                driver.unansweredTalk,
                driver.talk.getTotalCount() + driver.unansweredTalk,
                AddedDelay.percentiles(driver.talk));
        checkMemory(gateway, direct);
    }

    /** The second neighbour goes on asking, while the answers pile up. */
    private void deafPeer(GatewayProcess gateway, RelayDriver driver) throws IOException {
        Duration length = Duration.ofSeconds(seconds);
        Benchmarks.say(
                "%nTwo neighbours offer %d a second each, and after %d s one stops reading", QUIET_RATE, seconds);
        try (RelayDriver other = new RelayDriver(Frames.record(Lab.SECOND), gateway.port)) {
            long refused = driver.refused;
            long direct = gateway.directMemory();
            double before = delayBeside(other, driver, length, "before");
            other.neighbour.first().stopReading();
            double after = delayBeside(other, driver, length, "after");
            checks.that(
                    gateway.metric("baton_link_dropped") > 0,
                    "the deaf peer's queue filled, and %.0f messages for it were dropped",
                    gateway.metric("baton_link_dropped"));
            checks.that(
                    driver.refused == refused && after < 2 * before + 1,
                    "the other had %d refusals, and its p90 went from %.2f to %.2f ms",
                    driver.refused - refused,
                    before,
                    after);
            checkMemory(gateway, direct);
        }
    }

    private static double delayBeside(RelayDriver other, RelayDriver driver, Duration length, String when)
            throws IOException {
        CompletableFuture<Void> beside = CompletableFuture.runAsync(() -> {
            try {
                other.offer(QUIET_RATE, length);
            } catch (IOException e) {
                Benchmarks.say("          the gateway gave that peer up: %s", e);
            }
        });
        // The first half is for the queue to fill, and for the compiler.
        driver.offer(QUIET_RATE, length.dividedBy(2));
        driver.preparation.reset();
        driver.offer(QUIET_RATE, length.dividedBy(2));
        driver.settle();
        beside.join();
        Benchmarks.say("          %s: %s", when, AddedDelay.percentiles(driver.preparation));
        return AddedDelay.millis(driver.preparation, 90);
    }

    private void checkMemory(GatewayProcess gateway, long directBefore) throws IOException {
        long direct = gateway.directMemory();
        checks.that(
                gateway.process.isAlive() && direct - directBefore < 32 << 20,
                "it stayed within a heap of %d MB, and its direct memory went from %.1f to %.1f MB",
                HEAP_MB,
                directBefore / 1e6,
                direct / 1e6);
    }
}
