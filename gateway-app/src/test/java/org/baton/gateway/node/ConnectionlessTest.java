package org.baton.gateway.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.GATEWAY;
import static org.baton.gateway.LabNodes.WEST_CELL;
import static org.baton.gateway.node.VirtualLab.BSS_ALIAS;
import static org.baton.gateway.node.VirtualLab.GATEWAY_CODE;
import static org.baton.gateway.node.VirtualLab.RNS_ALIAS;
import static org.baton.map.AccessProtocol.BSSAP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.ranap.Cause;
import org.baton.ranap.CnDomain;
import org.baton.ranap.MessageType;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.RadioNode;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paging, overload and reset, between several radio nodes and the core. */
class ConnectionlessTest {
    private static final String RESET = "RESET";
    private static final String ACKNOWLEDGE = "RESET ACKNOWLEDGE";

    private VirtualLab lab = new VirtualLab();

    private static Signal bssmap(String hex) {
        return Signal.decode(BSSAP, Octets.fromHex(hex));
    }

    @Test
    void pagingAndOverloadPassBetweenEachNodeAndItsAlias() {
        StringBuilder more = new StringBuilder("radio-nodes:\n");
        for (int i = 1; i <= 20; i++) {
            more.append("  - {name: b%d, type: bss, point-code: %d, alias: %d, areas: {lac: %d}}\n"
                    .formatted(i, 400 + i, 500 + i, 600 + i));
        }
        lab = new VirtualLab(yaml -> yaml.replace("radio-nodes:\n", more));
        List<Integer> senders = new ArrayList<>();
        lab.stage.tap((time, transfer) -> {
            if (transfer.dpc() == lab.core.pointCode()) {
                senders.add(transfer.opc());
            }
        });
        for (int i = 1; i <= 20; i++) {
            RadioNode node = lab.simulation.bss("b" + i, 400 + i, GATEWAY, Cell.gsm(CELL.plmn(), 600 + i, 1));
            lab.settle();
            // The last element is one that no release defines.
            Signal paging = bssmap("001252080809101000000000101a0305%04xe700".formatted(600 + i));
            lab.send(lab.core, 500 + i, paging);
            assertThat(lab.received(node, "PAGING")).containsExactly(paging);

            senders.clear();
            lab.send(node, GATEWAY_CODE, bssmap("000432040124"));
            assertThat(senders).containsExactly(500 + i);
        }
        assertThat(lab.received(lab.core, "OVERLOAD")).hasSize(20).containsOnly(bssmap("000432040124"));
        assertThat(lab.received(lab.bss, "PAGING")).isEmpty();

        Signal overload = Signal.of(RanapMessage.builder(MessageType.OVERLOAD).build());
        lab.send(lab.core, RNS_ALIAS, overload);
        assertThat(lab.received(lab.rns, "OVERLOAD")).containsExactly(overload);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyResetIsAcknowledgedAndCostsOnlyThatNodesCalls(boolean umts) {
        RadioNode node = umts ? lab.rns : lab.bss;
        lab.call(umts ? AREA : CELL);
        Mobile elsewhere = lab.call(umts ? CELL : AREA);
        node.reset();
        node.reset();
        lab.stage.pass(Duration.ofMinutes(1));
        assertThat(lab.received(node, ACKNOWLEDGE)).hasSize(2);
        assertThat(lab.received(lab.core, RESET)).hasSize(1);
        lab.assertOnlyTheseGoOn(elsewhere);
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void resetsThatCrossEndWithoutAnEcho() {
        lab.call(CELL);
        lab.bss.reset();
        lab.core.reset(BSS_ALIAS, BSSAP);
        lab.settle();
        assertThat(lab.received(lab.bss, ACKNOWLEDGE)).hasSize(1);
        assertThat(lab.received(lab.core, ACKNOWLEDGE)).hasSize(1);

        Mobile later = lab.call(CELL);
        lab.send(lab.bss, GATEWAY_CODE, bssmap("000131"));
        lab.stage.pass(Duration.ofMinutes(1));
        assertThat(lab.received(lab.core, ACKNOWLEDGE)).hasSize(1);
        lab.assertOnlyTheseGoOn(later);
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void aNodesResetSparesTheCallsThatHaveLeftIt() {
        Mobile left = lab.call(CELL, WEST_CELL);
        lab.call(CELL);
        lab.call(WEST_CELL, CELL);
        lab.bss.reset();
        lab.settle();
        assertThat(lab.received(lab.core, RESET)).isEmpty();
        lab.assertOnlyTheseGoOn(left);
    }

    @Test
    void theCoresResetSparesTheCallsThatAreNotItsOwn() {
        lab.call(CELL, WEST_CELL);
        lab.call(CELL);
        Mobile relayed = lab.call(WEST_CELL, CELL);
        lab.core.reset(BSS_ALIAS, BSSAP);
        lab.settle();
        assertThat(lab.received(lab.bss, RESET)).isEmpty();
        lab.assertOnlyTheseGoOn(relayed);
    }

    @Test
    void aResetOfThePacketDomainEndsNoCallInTheGateway() {
        lab = new VirtualLab(yaml -> yaml.replaceAll(" +alias: .*\n", ""));
        Mobile mobile = lab.call(WEST_CELL, AREA);
        lab.send(
                lab.rns,
                GATEWAY_CODE,
                Signal.of(RanapMessage.builder(MessageType.RESET)
                        .add(RanapIe.CAUSE, Cause.OM_INTERVENTION)
                        .add(RanapIe.CN_DOMAIN_INDICATOR, CnDomain.PS)
                        .build()));
        lab.assertOnlyTheseGoOn(mobile);
    }
}
