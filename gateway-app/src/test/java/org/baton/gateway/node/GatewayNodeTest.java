package org.baton.gateway.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.GATEWAY;
import static org.baton.gateway.LabNodes.WEST_AREA;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Plmn;
import org.baton.gateway.Checkout;
import org.baton.gateway.LabNodes;
import org.baton.gateway.config.Configuration;
import org.baton.handover.Observer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Simulation;
import org.baton.simulator.Timing;
import org.baton.simulator.VirtualStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewayNodeTest {
    private static final Cell ELSEWHERE = Cell.gsm(Plmn.parse("001-01"), 90, 1);

    private final VirtualStage stage = new VirtualStage(Timing.DEFAULT);
    private final Simulation simulation = stage.simulation();
    private final List<String> faults = new ArrayList<>();
    private Configuration configuration;
    private GatewayNode node;

    private void start(String yaml) {
        configuration = Configuration.parse(yaml);
        node = new GatewayNode(
                configuration.node(),
                configuration.rules().load(),
                stage.network(),
                simulation.timers(),
                new Observer() {},
                (layer, kind, detail) -> faults.add(layer + " " + kind));
        stage.network().attach(node.pointCodes(), node);
        stage.pass(Duration.ofSeconds(1));
    }

    private Mobile call(Cell cell) {
        Mobile mobile = simulation.mobile(Profile.DEFAULT);
        assertThat(stage.perform(() -> mobile.call(cell)).outcome()).isEqualTo(Outcome.COMPLETED);
        return mobile;
    }

    private Outcome handOver(Mobile mobile, Cell to) {
        Outcome outcome = stage.perform(() -> mobile.handOver(Plan.to(to))).outcome();
        stage.pass(Duration.ofSeconds(1));
        return outcome;
    }

    private List<Integer> held() {
        return List.of(node.control().callCount(), node.connections(), node.dialogues(), node.circuits());
    }

    @Test
    void aCallWithACircuitHoldsOneOfEachAndLeavesNone() {
        LabNodes.addTo(simulation);
        start(Checkout.lab().replace("trunks: 1-1000", "trunks: 1-1000\n    circuit: true"));
        Mobile mobile = call(CELL);
        assertThat(held()).containsExactly(1, 2, 0, 0);
        assertThat(handOver(mobile, WEST_AREA)).isEqualTo(Outcome.COMPLETED);
        assertThat(held()).containsExactly(1, 1, 1, 1);
        stage.perform(mobile::hangUp);
        stage.pass(Duration.ofSeconds(1));
        assertThat(held()).containsOnly(0);
        assertThat(faults).isEmpty();
    }

    @Test
    void aRadioNodeThatIsNotConfiguredIsRefused() {
        simulation.bss("stranger", 299, GATEWAY, ELSEWHERE);
        simulation.core("core", 210, List.of(211, 212));
        start(Checkout.lab());
        Mobile mobile = simulation.mobile(Profile.DEFAULT);
        assertThat(stage.perform(() -> mobile.call(ELSEWHERE)).outcome()).isNotEqualTo(Outcome.COMPLETED);
        assertThat(faults).contains("sccp UNKNOWN_PEER");
        assertThat(held()).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"100, 99970000900", "900, 99970000100", "100, 99970000300"})
    void aNeighbourNeedsItsOwnNumberAndItsOwnPointCode(int pointCode, String number) {
        simulation.rns("rns", 202, GATEWAY, AREA);
        simulation.neighbour("stranger", new Msc(pointCode, number), List.of(GATEWAY), ELSEWHERE);
        start(Checkout.lab());
        assertThat(handOver(call(ELSEWHERE), AREA)).isEqualTo(Outcome.REFUSED);
        assertThat(faults).containsExactly("tcap UNKNOWN_PEER");
        assertThat(held()).containsOnly(0);
    }

    @Test
    void aNeighbourIsServedThroughAPointThatTranslatesItsNumber() {
        simulation.rns("rns", 202, GATEWAY, AREA);
        simulation.neighbour("west", new Msc(900, "99970000100"), List.of(GATEWAY), ELSEWHERE);
        start(Checkout.lab() + "sccp: {routes: {prefix: 999700001, point-code: 900}}\n");
        assertThat(configuration.node().peers().stream().filter(node::isAvailable))
                .extracting(peer -> peer.name())
                .containsExactly("rns", "west");
        assertThat(handOver(call(ELSEWHERE), AREA)).isEqualTo(Outcome.COMPLETED);
    }
}
