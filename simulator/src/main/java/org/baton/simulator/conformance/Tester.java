package org.baton.simulator.conformance;

import java.time.Duration;
import java.util.List;
import java.util.function.IntSupplier;
import org.baton.base.DecodeException;
import org.baton.simulator.Mobile;
import org.baton.simulator.NeighbourMsc;
import org.baton.simulator.RadioNode;
import org.baton.simulator.Result;
import org.baton.simulator.Simulation;
import org.baton.simulator.Stage;
import org.baton.simulator.conformance.Finding.Verdict;
import org.baton.simulator.trace.Ladder;
import org.baton.simulator.trace.Message;
import org.jspecify.annotations.Nullable;

/** Runs cases, one at a time, against the system that a stage's links lead to. */
public final class Tester {
    private static final Duration QUIET = Duration.ofMillis(200);

    private record Nodes(RadioNode bss, RadioNode rns, NeighbourMsc neighbour) {}

    private final Stage stage;
    private final Topology topology;
    private final Nodes nodes;

    // These belong to the simulation's thread.
    private @Nullable Bench current;
    private int transfers;

    /** Adds the tester's nodes to a stage that has the topology's {@link Topology#timing timing}. */
    public Tester(Stage stage, Topology topology) {
        this.stage = stage;
        this.topology = topology;
        nodes = stage.call(() -> populate(stage.simulation(), topology));
        stage.tap((time, transfer) -> {
            transfers++;
            if (current != null) {
                current.recording.add(time, transfer);
            }
        });
    }

    private static Nodes populate(Simulation simulation, Topology topology) {
        Topology.Radio gsm = topology.bss();
        Topology.Radio umts = topology.rns();
        RadioNode bss = simulation.bss(Topology.BSS, gsm.pointCode(), topology.system(), gsm.cell());
        RadioNode rns = simulation.rns(Topology.RNS, umts.pointCode(), topology.system(), umts.cell());
        Topology.Core core = topology.core();
        if (core != null) {
            simulation
                    .core(Topology.CORE, core.pointCode(), List.of(core.bssAlias(), core.rnsAlias()))
                    .refusingHandovers();
        }
        Topology.Neighbour other = topology.neighbour();
        return new Nodes(
                gsm.circuits() ? bss.withCircuits() : bss,
                rns,
                simulation.neighbour(
                        Topology.NEIGHBOUR, other.msc(), List.of(topology.system()), other.cell(), other.rnc()));
    }

    /** Resets the radio nodes, as they do when they start, and lets the system's own resets pass. */
    public void reset() {
        stage.run(() -> {
            nodes.bss().reset();
            nodes.rns().reset();
            nodes.neighbour().reset();
        });
        IntSupplier count = () -> stage.call(() -> transfers);
        long rounds = Math.max(1, topology.patience().dividedBy(QUIET));
        for (int before = -1; rounds-- > 0 && before != count.getAsInt(); ) {
            before = count.getAsInt();
            stage.pass(QUIET);
        }
    }

    public Finding run(Case test) {
        Bench bench = new Bench(stage, topology, nodes.neighbour());
        long began = System.nanoTime();
        stage.run(() -> {
            nodes.neighbour()
                    .withMapVersion(3)
                    .withCircuits(topology.neighbour().circuits());
            stage.simulation().takeComplaints();
            stage.simulation().observe(bench::record);
            current = bench;
        });
        Verdict verdict = verdictOf(test, bench);
        List<String> complaints = stage.call(stage.simulation()::takeComplaints);
        complaints.forEach(complaint -> bench.observed.add("Objection from the " + complaint + "."));
        if (verdict == Verdict.PASSED && !complaints.isEmpty()) {
            verdict = Verdict.FAILED;
        }
        String ladder = draw(stage.call(() -> bench.recording.messagesFrom(bench.start)));
        clear(bench.mobileIfAny(), bench.hasForeignControl());
        stage.run(() -> {
            stage.simulation().observe(null);
            current = null;
        });
        Duration duration = Duration.ofNanos(System.nanoTime() - began);
        return new Finding(test, verdict, String.join(" ", bench.observed), duration, bench.recording, ladder);
    }

    private Verdict verdictOf(Case test, Bench bench) {
        try {
            test.script.accept(bench);
            return Verdict.PASSED;
        } catch (Bench.Stop stop) {
            return stop.verdict;
        } catch (DecodeException e) {
            bench.observed.add("Its answer cannot be read: " + e.getMessage() + ".");
            return Verdict.FAILED;
        }
    }

    /** Leaves nothing for the next case: by clearing, and failing that by a reset. */
    private void clear(@Nullable Mobile mobile, boolean foreignControl) {
        if (mobile == null) {
            return;
        }
        stage.await(() -> mobile.cell() != null || !mobile.isConnected(), topology.patience());
        stage.run(() -> {
            if (mobile.hasNetwork() && !foreignControl) {
                mobile.network().clear();
            } else if (mobile.cell() != null) {
                mobile.radio().requestClear(Result.NO_CAUSE);
            }
        });
        if (!stage.awaitIdle(topology.patience())) {
            reset();
        }
    }

    private String draw(List<Message> messages) {
        Ladder ladder = new Ladder()
                .lane(Topology.BSS, topology.bss().pointCode())
                .lane(Topology.RNS, topology.rns().pointCode());
        Topology.Core core = topology.core();
        if (core == null) {
            ladder.lane(topology.name(), topology.system().pointCode());
        } else {
            ladder.lane(topology.name(), topology.system().pointCode(), core.bssAlias(), core.rnsAlias());
        }
        ladder.lane(Topology.NEIGHBOUR, topology.neighbour().msc().pointCode());
        if (core != null) {
            ladder.lane(Topology.CORE, core.pointCode());
        }
        return ladder.addAll(messages).render();
    }
}
