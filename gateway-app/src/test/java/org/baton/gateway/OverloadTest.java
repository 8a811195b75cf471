package org.baton.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.baton.gateway.config.OverloadSettings;
import org.junit.jupiter.api.Test;

class OverloadTest {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private long now;
    private long unread;
    private int requestsPerTurn = 200;
    private Overload overload = withLimit(50);

    private Overload withLimit(int millis) {
        return new Overload(
                new OverloadSettings(Duration.ofMillis(millis), Duration.ofSeconds(1)),
                () -> now,
                () -> unread,
                tasks::add);
    }

    /** A turn in which handovers are asked for at its start, and one at its end. True if that one is refused. */
    private boolean turn(int millis) {
        for (int i = 0; i < requestsPerTurn; i++) {
            overload.getAsBoolean();
        }
        now += millis;
        boolean refused = overload.getAsBoolean();
        assertThat(tasks).hasSize(1);
        tasks.remove().run();
        return refused;
    }

    private List<Boolean> turns(int count, int millis) {
        return Stream.generate(() -> turn(millis)).limit(count).toList();
    }

    @Test
    void aPauseRefusesNothingHoweverLong() {
        assertThat(turn(5000)).isFalse();
        assertThat(turn(200)).isFalse();
        assertThat(turns(100, 5)).containsOnly(false);
    }

    @Test
    void aFewSlowRequestsAreNoBacklog() {
        requestsPerTurn = 1;
        assertThat(turns(20, 300)).containsOnly(false);
    }

    @Test
    void aTurnThatNeverEndsRefusesWithinItself() {
        turn(100);
        assertThat(turn(1000)).isTrue();
    }

    @Test
    void pausesFarApartAreNoBacklog() {
        for (int i = 0; i < 20; i++) {
            assertThat(turn(300)).isFalse();
            now += 2000;
        }
    }

    @Test
    void aStandingBacklogRefusesAfterThePeriod() {
        assertThat(turns(10, 100)).containsOnly(false);
        assertThat(turns(4, 100)).containsOnly(true);
        assertThat(overload.lag()).isEqualTo(Duration.ofMillis(100));
    }

    @Test
    void aBacklogThatNeverEndsStillLetsSomeIn() {
        unread = 60;
        turns(200, 10);
        int letIn = 0;
        for (int i = 0; i < 10_000; i++) {
            boolean refusedByTcap = overload.getAsBoolean();
            letIn += refusedByTcap || overload.getAsBoolean() ? 0 : 1;
        }
        assertThat(letIn).isBetween(250, 400);
    }

    @Test
    void whileOverloadedItTakesWhatItCanAndRefusesAtOnceWhenBehindAgain() {
        turns(11, 100);
        turn(10);
        assertThat(turn(10)).isFalse();
        assertThat(turn(60)).isTrue();
    }

    @Test
    void shortTurnsThatLeaveInputUnreadAreABacklog() {
        unread = 60;
        assertThat(turns(90, 10)).containsOnly(false);
        assertThat(turns(20, 10)).endsWith(true);
        unread = 0;
        assertThat(turns(2, 10)).endsWith(false);
    }

    @Test
    void aQuietPeriodEndsIt() {
        turns(11, 100);
        assertThat(overload.isShedding()).isTrue();
        turns(101, 10);
        assertThat(overload.isShedding()).isFalse();
        assertThat(turn(500)).isFalse();
    }

    @Test
    void aLimitOfZeroNeverRefuses() {
        overload = withLimit(0);
        assertThat(turns(30, 100)).containsOnly(false);
    }
}
