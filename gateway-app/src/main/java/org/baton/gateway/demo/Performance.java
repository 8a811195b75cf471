package org.baton.gateway.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Stage;
import org.baton.simulator.trace.Ladder;

/** One run of a scenario: what flowed, and what was wrong with it. */
final class Performance {
    private final DemoNetwork network;
    private final Stage stage;
    private final Ladder ladder = DemoNetwork.ladder();
    private final List<String> faults = new ArrayList<>();
    private int drawn;

    private Performance(DemoNetwork network) {
        this.network = network;
        stage = network.stage();
    }

    static Performance of(Scenario scenario, DemoNetwork network) {
        Performance performance = new Performance(network);
        performance.play(scenario);
        return performance;
    }

    Ladder ladder() {
        return ladder;
    }

    List<String> faults() {
        return faults;
    }

    private void play(Scenario scenario) {
        Mobile mobile = stage.call(() -> stage.simulation().mobile(Profile.DEFAULT));
        List<Cell> before = scenario.before();
        expect("the call", Outcome.COMPLETED, () -> mobile.call(before.get(0)));
        for (Cell cell : before.subList(1, before.size())) {
            expect("the first handover", Outcome.COMPLETED, () -> mobile.handOver(Plan.to(cell)));
        }
        network.settle();
        drawn = network.recording().size();

        expect("the handover", scenario.outcome(), () -> mobile.handOver(scenario.plan()));
        draw();
        if (!stage.call(() -> scenario.end().equals(mobile.cell()))) {
            faults.add("the mobile is not in " + scenario.end());
        }
        ladder.note("The call goes on: the mobile puts it on hold, and the core answers.");
        expect("call hold", Outcome.COMPLETED, mobile::hold);
        draw();

        expect("the clearing", Outcome.COMPLETED, mobile::hangUp);
        network.leftovers().forEach(left -> faults.add("after the call there is left " + left));
        faults.addAll(stage.call(stage.simulation()::takeComplaints));
    }

    private void draw() {
        network.settle();
        ladder.addAll(network.recording().messagesFrom(drawn));
        drawn = network.recording().size();
    }

    private void expect(String what, Outcome wanted, Supplier<CompletableFuture<Result>> step) {
        CompletableFuture<Result> result = stage.call(step);
        Outcome outcome = stage.await(result::isDone, DemoNetwork.PATIENCE)
                ? result.join().outcome()
                : Outcome.NO_ANSWER;
        if (outcome != wanted) {
            faults.add(what + " ended as " + words(outcome) + ", not " + words(wanted));
        }
    }

    private static String words(Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
