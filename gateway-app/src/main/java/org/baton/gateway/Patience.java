package org.baton.gateway;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.baton.sigtran.link.EventLoop;

/** Lets a thread wait for something that only the event loop may look at. */
final class Patience {
    private static final Duration POLL = Duration.ofMillis(50);

    private Patience() {}

    /**
     * Returns when the condition holds, or the limit has passed.
     *
     * @throws java.util.concurrent.CompletionException if the loop does not answer within {@code stuck} after that
     */
    static void await(EventLoop loop, BooleanSupplier condition, Duration limit, Duration stuck) {
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        loop.execute(() -> poll(loop, condition, loop.timers().now() + limit.toMillis(), over));
        over.orTimeout(limit.plus(stuck).toMillis(), TimeUnit.MILLISECONDS).join();
    }

    private static void poll(
            EventLoop loop, BooleanSupplier condition, long deadline, CompletableFuture<Boolean> over) {
        if (condition.getAsBoolean() || loop.timers().now() >= deadline) {
            over.complete(true);
        } else {
            loop.timers().after(POLL, () -> poll(loop, condition, deadline, over));
        }
    }
}
