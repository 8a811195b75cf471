package org.baton.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.baton.simulator.Mobile;
import org.baton.simulator.Profile;
import org.baton.simulator.Result;

/** Subscribers who each call, are handed over and back, hang up, and begin again. */
final class Load {
    private static final Duration PAUSE = Duration.ofMillis(100);

    private record Step(String name, Function<Mobile, CompletableFuture<Result>> procedure) {}

    private final Peers peers;
    private final List<Step> steps;
    private final Map<String, Integer> outcomes = new TreeMap<>();
    private final List<Mobile> busy = new ArrayList<>();
    private boolean stopping;

    Load(Peers peers, int subscribers) {
        this.peers = peers;
        steps = List.of(
                new Step("call", peers::call),
                new Step("handover", Peers::handOver),
                new Step("handover", Peers::handOver),
                new Step("clearing", Mobile::hangUp));
        add(subscribers);
    }

    void add(int subscribers) {
        peers.stage.run(() -> {
            for (int i = 0; i < subscribers; i++) {
                begin();
            }
        });
    }

    /** How often each procedure has ended in each way, such as "handover COMPLETED". */
    Map<String, Integer> outcomes() {
        return peers.stage.call(() -> new TreeMap<>(outcomes));
    }

    /** Waits for this many more calls to be cleared. */
    void awaitCalls(int more) {
        int wanted = cleared() + more;
        peers.await("more calls", () -> cleared() >= wanted);
    }

    /** Lets every call that has begun run its course. */
    void finish() {
        peers.stage.run(() -> stopping = true);
        peers.await("the end of the load", () -> peers.stage.call(busy::isEmpty));
    }

    private int cleared() {
        return outcomes().getOrDefault("clearing COMPLETED", 0);
    }

    private void begin() {
        if (!stopping) {
            Mobile mobile = peers.simulation.mobile(Profile.DEFAULT);
            busy.add(mobile);
            perform(mobile, 0);
        }
    }

    private void perform(Mobile mobile, int index) {
        if (index == steps.size()) {
            busy.remove(mobile);
            begin();
            return;
        }
        Step step = steps.get(index);
        step.procedure().apply(mobile).thenAccept(result -> {
            outcomes.merge(step.name() + " " + result.outcome(), 1, Integer::sum);
            peers.simulation.timers().after(PAUSE, () -> perform(mobile, index + 1));
        });
    }
}
