package org.baton.examples.osmocom;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits that end in an exception which says what never happened. */
public final class Await {
    /** Long enough for a busy host, and reached only when something is wrong. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Duration POLL = Duration.ofMillis(50);

    private Await() {}

    public static void until(String what, BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - began > PATIENCE.toNanos()) {
                throw gaveUp(what);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    public static <T> T next(String what, BlockingQueue<T> queue) {
        try {
            T next = queue.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            if (next != null) {
                return next;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw gaveUp(what);
    }

    private static IllegalStateException gaveUp(String what) {
        return new IllegalStateException("waited in vain for " + what);
    }
}
