package org.baton.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.baton.sigtran.mtp.Transfer;

/** Lets a script on one thread drive a simulation step by step, on a virtual clock or on real links alike. */
public interface Stage {
    Simulation simulation();

    /** Runs a task on the simulation's thread, and waits for it. */
    <T> T call(Supplier<T> task);

    /** Lets time pass until a condition holds, which is tested on the simulation's thread. False if it never does. */
    boolean await(BooleanSupplier condition, Duration limit);

    /** Shows each transfer that the stage can see, once and with its time, on the simulation's thread. */
    void tap(BiConsumer<Instant, Transfer> tap);

    default void run(Runnable task) {
        call(() -> {
            task.run();
            return true;
        });
    }

    default void pass(Duration time) {
        await(() -> false, time);
    }

    /** Begins a procedure, and waits for its end. The simulation's own timers see to it that there is one. */
    default Result perform(Supplier<CompletableFuture<Result>> procedure) {
        CompletableFuture<Result> result = call(procedure);
        await(result::isDone, simulation().timing().patience().multipliedBy(5));
        return result.getNow(Result.of(Result.Outcome.NO_ANSWER));
    }

    /** Waits until the simulated nodes hold nothing. */
    default boolean awaitIdle(Duration limit) {
        return await(() -> simulation().held().isEmpty(), limit);
    }
}
