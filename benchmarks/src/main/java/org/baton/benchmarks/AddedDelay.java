package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/**
 * The top rate, and at half of it the time from Prepare Handover to its result. That is three passes through the
 * gateway. The RNS answers at once, but its time and loopback's are included, so this is an upper bound.
 */
final class AddedDelay {
    private AddedDelay() {}

    static Map<String, Double> measure(RelayDriver driver, boolean quick) throws IOException {
        double top = driver.topRate(Duration.ofSeconds(quick ? 3 : 10));
        driver.offer(top / 2, Duration.ofSeconds(1));
        driver.preparation.reset();
        long refused = driver.refused;
        driver.offer(top / 2, Duration.ofSeconds(quick ? 4 : 20));
        driver.settle();
        Benchmarks.say("%nTop rate: %.0f handovers a second", top);
        Benchmarks.say(
                "At half of it, %d were refused, and the delay added to the rest was %s",
                driver.refused - refused, percentiles(driver.preparation));
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("top_rate", top);
        figures.put("added_delay_p50_ms", millis(driver.preparation, 50));
        figures.put("added_delay_p99_ms", millis(driver.preparation, 99));
        figures.put("added_delay_p999_ms", millis(driver.preparation, 99.9));
        return figures;
    }

    static String percentiles(Histogram nanos) {
        return String.format(
                Locale.ROOT,
                "p50 %.2f, p99 %.2f, p99.9 %.2f, at most %.2f ms",
                millis(nanos, 50),
                millis(nanos, 99),
                millis(nanos, 99.9),
                millis(nanos, 100));
    }

    static double millis(Histogram nanos, double percentile) {
        return nanos.getValueAtPercentile(percentile) / 1e6;
    }
}
