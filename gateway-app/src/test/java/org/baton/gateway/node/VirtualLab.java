package org.baton.gateway.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.GATEWAY;
import static org.baton.gateway.LabNodes.WEST_CELL;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.baton.gateway.Checkout;
import org.baton.gateway.config.Configuration;
import org.baton.handover.Observer;
import org.baton.simulator.Cell;
import org.baton.simulator.CoreMsc;
import org.baton.simulator.Flow;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Node;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.RadioNode;
import org.baton.simulator.Result;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Signal;
import org.baton.simulator.Simulation;
import org.baton.simulator.Timing;
import org.baton.simulator.VirtualStage;

/** The gateway of examples/lab.yaml among simulated peers, on a virtual clock. */
final class VirtualLab {
    static final int GATEWAY_CODE = 200;
    static final int BSS_ALIAS = 211;
    static final int RNS_ALIAS = 212;

    final VirtualStage stage = new VirtualStage(Timing.DEFAULT);
    final Simulation simulation = stage.simulation();
    final RadioNode bss = simulation.bss("bss", 201, GATEWAY, CELL);
    final RadioNode rns = simulation.rns("rns", 202, GATEWAY, AREA);
    final CoreMsc core = simulation.core("core", 210, List.of(BSS_ALIAS, RNS_ALIAS));
    final List<String> faults = new ArrayList<>();
    final GatewayNode gateway;

    private final List<Observation> seen = new ArrayList<>();

    VirtualLab() {
        this(yaml -> yaml);
    }

    VirtualLab(UnaryOperator<String> edit) {
        simulation.neighbour("west", new Msc(100, "99970000100"), List.of(GATEWAY), WEST_CELL);
        simulation.observe(seen::add);
        Configuration configuration = Configuration.parse(edit.apply(Checkout.lab()));
        Observer observer = new Observer() {
            @Override
            public void onFault(long callId, Fault fault, String detail) {
                faults.add(fault + " " + detail);
            }
        };
        gateway = new GatewayNode(
                configuration.node(),
                configuration.rules().load(),
                stage.network(),
                simulation.timers(),
                observer,
                (layer, kind, detail) -> faults.add(layer + " " + kind + " " + detail));
        stage.network().attach(gateway.pointCodes(), gateway);
        settle();
        seen.clear();
    }

    /** Circuits 1 to 31 of the BSS are the core's, and 32 to 34 the gateway's. */
    static VirtualLab withCircuits(UnaryOperator<String> edit) {
        VirtualLab lab =
                new VirtualLab(yaml -> edit.apply(yaml.replace("type: bss", "type: bss\n    circuits: 32-34")));
        lab.bss.withCircuits();
        lab.core.withCircuits(1, 31);
        return lab;
    }

    void settle() {
        stage.pass(Duration.ofMillis(500));
    }

    Mobile call(Cell cell) {
        Mobile mobile = simulation.mobile(Profile.DEFAULT);
        assertThat(stage.perform(() -> mobile.call(cell)).outcome()).isEqualTo(Outcome.COMPLETED);
        settle();
        return mobile;
    }

    Result handOver(Mobile mobile, Plan plan) {
        Result result = stage.perform(() -> mobile.handOver(plan));
        settle();
        return result;
    }

    Mobile call(Cell from, Cell to) {
        Mobile mobile = call(from);
        assertThat(handOver(mobile, Plan.to(to)).outcome()).isEqualTo(Outcome.COMPLETED);
        return mobile;
    }

    void send(Node from, int to, Signal signal) {
        from.sendConnectionless(to, signal);
        settle();
    }

    /** The messages of a name that a node has sent or received. */
    List<Signal> messages(Node node, String name) {
        return signals(node, each -> true)
                .filter(signal -> signal.name().equals(name))
                .toList();
    }

    List<Signal> received(Node node, String name) {
        return signals(node, each -> !each.sent())
                .filter(signal -> signal.name().equals(name))
                .toList();
    }

    private Stream<Signal> signals(Node node, Predicate<Observation> which) {
        return seen.stream()
                .filter(which.and(each -> each.node().equals(node.name())))
                .flatMap(each -> each.signals().stream());
    }

    /** These calls, and no others, are left: they carry messages both ways, and end in order. */
    void assertOnlyTheseGoOn(Mobile... mobiles) {
        assertThat(gateway.control().callCount()).isEqualTo(mobiles.length);
        for (Mobile mobile : mobiles) {
            mobile.uplink().send(0);
            mobile.downlink().send(0);
            settle();
            assertThat(List.of(mobile.uplink(), mobile.downlink())).allMatch(Flow::isIntact);
            assertThat(stage.perform(mobile::hangUp).outcome()).isEqualTo(Outcome.COMPLETED);
        }
        settle();
        assertThat(simulation.held()).isEmpty();
        assertThat(simulation.complaints()).isEmpty();
        assertThat(gateway.connections() + gateway.dialogues()).isZero();
        assertThat(gateway.control().pools()).allMatch(pool -> pool.inUse() == 0);
    }
}
