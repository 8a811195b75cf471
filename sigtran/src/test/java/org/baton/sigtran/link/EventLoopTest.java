package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.link.Recorder.next;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EventLoopTest {
    private final Recorder recorder = new Recorder();
    private final EventLoop loop = new EventLoop("test", recorder);

    @AfterEach
    void close() {
        loop.close();
    }

    private static Void fail(String message) {
        throw new IllegalStateException(message);
    }

    @Test
    void timersRunWithoutInputAndOutliveExceptions() throws Exception {
        loop.execute(() -> {
            loop.timers().after(Duration.ofMillis(5), () -> fail("in a timer"));
            loop.timers().after(Duration.ofMillis(5), () -> recorder.events.add("on the loop: " + loop.inLoop()));
            fail("in a task");
        });
        assertThat(next(recorder.events)).isEqualTo("on the loop: true");
        assertThat(next(recorder.faults)).startsWith("INTERNAL").contains("in a task", "EventLoopTest");
        assertThat(next(recorder.faults)).contains("in a timer");
    }

    @Test
    void aCallGivesItsResultOrItsFailure() {
        assertThat(loop.call(loop::inLoop).join()).isTrue();
        assertThat(loop.call(() -> fail("no")).handle((none, thrown) -> thrown).join())
                .hasRootCauseMessage("no");
        loop.close();
        assertThat(loop.call(() -> 1)).isCompletedExceptionally();
    }

    @Test
    void eachTurnRenewsTheSignOfLife() throws Exception {
        long before = System.nanoTime();
        loop.execute(() -> loop.timers().after(Duration.ofMillis(50), () -> recorder.events.add("due")));
        next(recorder.events);
        // The second call is queued behind the end of the timer's turn.
        loop.call(() -> 0).join();
        loop.call(() -> 0).join();
        assertThat(loop.sinceLastTurn())
                .isLessThan(Duration.ofNanos(System.nanoTime() - before).minusMillis(40));
    }
}
