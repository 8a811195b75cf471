package org.baton.simulator;

import java.time.Duration;
import org.baton.base.Timer;
import org.jspecify.annotations.Nullable;

/** What a channel is yet to say in one procedure. A later reply takes the place of an earlier one. */
final class Reply {
    private final Channel channel;
    private @Nullable Timer delay;

    Reply(Channel channel) {
        this.channel = channel;
    }

    /** Queues and waits as the answer says. The verdict is not run for silence, or for an answer below the protocol. */
    void give(Answer answer, @Nullable Signal queued, Runnable verdict) {
        if (answer.queued && queued != null) {
            channel.send(queued);
        }
        after(answer.delay, () -> {
            switch (answer.kind) {
                case ACCEPT, REFUSE, RETRY -> verdict.run();
                case SILENCE -> {}
                default -> channel.carrier.fail(answer);
            }
        });
    }

    void after(Duration wait, Runnable action) {
        drop();
        if (wait.isZero()) {
            action.run();
            return;
        }
        delay = channel.node().simulation.timers().after(wait, () -> {
            delay = null;
            action.run();
        });
    }

    boolean isPending() {
        return delay != null;
    }

    void drop() {
        if (delay != null) {
            delay.stop();
            delay = null;
        }
    }
}
