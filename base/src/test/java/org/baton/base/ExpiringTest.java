package org.baton.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ExpiringTest {
    private final Timers clock = new Timers();
    private final Expiring<String, Integer> map = new Expiring<>(2, Duration.ofSeconds(10), clock::now);

    @Test
    void anEntryLivesItsTimeFromWhenItWasLastPut() {
        map.put("a", 1);
        map.put("b", 2);
        clock.advanceTo(9_999);
        map.put("a", 3);
        assertThat(map.get("b")).isEqualTo(2);

        clock.advanceTo(10_000);
        assertThat(map.get("b")).isNull();
        assertThat(map.get("a")).isEqualTo(3);
    }

    @Test
    void theOldestMakesRoom() {
        map.put("a", 1);
        map.put("b", 2);
        map.put("c", 3);

        assertThat(map.get("a")).isNull();
        assertThat(map.get("b")).isEqualTo(2);
        assertThat(map.get("c")).isEqualTo(3);
    }
}
