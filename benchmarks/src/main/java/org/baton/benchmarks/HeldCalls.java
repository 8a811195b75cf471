package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What held calls cost. Each new handover ends the oldest call, so that every call lives long enough to be moved by
 * the collector, and is no longer in any cache when it ends.
 */
final class HeldCalls {
    private static final int FEW = 100_000;
    private static final int MANY = 1_000_000;

    /** Higher than for the comparison with other stacks, so that system calls hide less of any difference. */
    private static final int RATE = 10_000;

    private HeldCalls() {}

    static Map<String, Double> measure(GatewayProcess gateway, RelayDriver driver, boolean quick) throws IOException {
        long idle = gateway.liveHeap("idle");
        hold(gateway, driver, FEW);
        double bytes = (gateway.liveHeap("held") - idle) / (double) FEW;
        Benchmarks.say("%nLive heap: %d octets when idle, and %.0f more for each of %d calls", idle, bytes, FEW);

        Benchmarks.say("Process CPU for one handover at %d a second, in microseconds", RATE);
        Duration length = Duration.ofSeconds(quick ? 10 : 60);
        double few = cost(gateway, driver, FEW, length);
        double many = cost(gateway, driver, MANY, length);
        Benchmarks.say(
                "Live heap: %.0f octets for each of %d calls", (gateway.liveHeap("many") - idle) / (double) MANY, MANY);

        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("bytes_per_held_call", bytes);
        figures.put("cost_at_ten_times", many / few);
        return figures;
    }

    /** One long mean, because a median of rounds would leave out the collector's rare and costly cycles. */
    private static double cost(GatewayProcess gateway, RelayDriver driver, int calls, Duration length)
            throws IOException {
        hold(gateway, driver, calls);
        driver.offer(RATE, length.dividedBy(2));
        driver.settle();
        long refused = driver.refused;
        double micros = gateway.microsPerHandover(driver, RATE, length);
        Benchmarks.say("%9d calls held %11.1f  (%d refused)", calls, micros, driver.refused - refused);
        return micros;
    }

    private static void hold(GatewayProcess gateway, RelayDriver driver, int calls) throws IOException {
        driver.hold(calls);
        driver.offer(0, Duration.ofSeconds(1));
        double active = gateway.metric("baton_calls_active");
        if (active != calls) {
            throw new IOException("the gateway holds " + (long) active + " calls, not " + calls);
        }
    }
}
