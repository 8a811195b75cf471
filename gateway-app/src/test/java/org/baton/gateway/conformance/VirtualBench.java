package org.baton.gateway.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.config.TestTarget;
import org.baton.gateway.node.GatewayNode;
import org.baton.handover.Observer;
import org.baton.sigtran.Faults;
import org.baton.simulator.VirtualStage;
import org.baton.simulator.conformance.Case;
import org.baton.simulator.conformance.Catalogue;
import org.baton.simulator.conformance.Finding;
import org.baton.simulator.conformance.Release;
import org.baton.simulator.conformance.Tester;
import org.baton.simulator.conformance.Topology;

/** The tester around the embedded gateway, on a virtual clock. */
final class VirtualBench {
    final VirtualStage stage;
    private final Tester tester;
    private final List<Case> cases;

    VirtualBench(Release release, List<Path> rules, UnaryOperator<Topology> change) {
        Configuration configuration = Embedded.configuration(release, rules);
        Topology topology = change.apply(TestTarget.of(configuration, link -> 1).topology());
        stage = new VirtualStage(topology.timing());
        GatewayNode node = new GatewayNode(
                configuration.node(),
                configuration.rules().load(),
                stage.network(),
                stage.simulation().timers(),
                new Observer() {},
                Faults.IGNORED);
        stage.network().attach(node.pointCodes(), node);
        tester = new Tester(stage, topology);
        cases = Catalogue.of(release);
    }

    VirtualBench(Release release, List<Path> rules) {
        this(release, rules, UnaryOperator.identity());
    }

    List<Finding> run(Predicate<Case> wanted) {
        tester.reset();
        return cases.stream().filter(wanted).map(tester::run).toList();
    }
}
