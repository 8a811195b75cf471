package org.baton.base;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimersTest {
    private final Timers timers = new Timers();
    private final List<Long> fired = new ArrayList<>();

    private void note() {
        fired.add(timers.now());
    }

    @Test
    void timersOfMixedDurationsFireInOrderAtTheirDeadlines() {
        timers.after(ofSeconds(10), this::note);
        timers.after(ofSeconds(1), () -> timers.after(ofSeconds(2), this::note));
        timers.advanceTo(60_000);
        assertThat(fired).containsExactly(3_000L, 10_000L);
        assertThat(timers.running()).isZero();
        assertThat(timers.nextDeadline()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aRestartMovesTheDeadlineAndAStopRemovesIt() {
        Timer restarted = timers.after(ofSeconds(5), this::note);
        Timer stopped = timers.after(ofSeconds(5), this::note);
        timers.advanceTo(4_000);
        restarted.start(ofSeconds(5));
        stopped.stop();
        stopped.stop();
        assertThat(timers.running()).isOne();
        timers.advanceTo(60_000);
        assertThat(fired).containsExactly(9_000L);
    }
}
