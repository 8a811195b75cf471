package org.baton.simulator;

import java.util.function.Consumer;
import org.baton.base.Timer;
import org.baton.simulator.Result.Outcome;
import org.jspecify.annotations.Nullable;

/** One procedure that waits for its answer, under a timer. */
final class Waiting {
    private final Simulation simulation;
    private @Nullable Consumer<Result> then;
    private @Nullable Timer guard;

    Waiting(Simulation simulation) {
        this.simulation = simulation;
    }

    /** False if another waits already, and this one has been told so. */
    boolean begin(Consumer<Result> next) {
        if (then != null) {
            next.accept(Result.of(Outcome.NOT_STARTED));
            return false;
        }
        then = next;
        guard = simulation.timers().after(simulation.timing().patience(), () -> end(Result.of(Outcome.NO_ANSWER)));
        return true;
    }

    void end(Result result) {
        Consumer<Result> next = then;
        if (next != null && guard != null) {
            guard.stop();
            guard = null;
            then = null;
            next.accept(result);
        }
    }
}
