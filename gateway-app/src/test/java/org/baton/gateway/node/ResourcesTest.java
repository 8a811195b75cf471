package org.baton.gateway.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.bssmap.MessageType.BLOCK;
import static org.baton.bssmap.MessageType.CIRCUIT_GROUP_BLOCK;
import static org.baton.bssmap.MessageType.CIRCUIT_GROUP_BLOCKING_ACKNOWLEDGE;
import static org.baton.bssmap.MessageType.CIRCUIT_GROUP_UNBLOCK;
import static org.baton.bssmap.MessageType.RESET_CIRCUIT;
import static org.baton.bssmap.MessageType.UNBLOCK;
import static org.baton.bssmap.MessageType.UNEQUIPPED_CIRCUIT;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.WEST_CELL;
import static org.baton.gateway.node.VirtualLab.BSS_ALIAS;
import static org.baton.gateway.node.VirtualLab.GATEWAY_CODE;
import static org.baton.gateway.node.VirtualLab.RNS_ALIAS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Cause;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.ranap.CnDomain;
import org.baton.ranap.Criticality;
import org.baton.ranap.Extensions;
import org.baton.ranap.GlobalRncId;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.ResetResourceItem;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;

/** Resetting and blocking single connections and circuits, where some are the core's and some the gateway's. */
class ResourcesTest {
    private static final String RESET_RESOURCE = "RESET RESOURCE";
    private static final String RESET_RESOURCE_ACKNOWLEDGE = "RESET RESOURCE ACKNOWLEDGE";
    private static final GlobalRncId RNC = new GlobalRncId(AREA.plmn(), AREA.rnc());
    private static final int LAST_ID = 0xFF_FFFF;

    private VirtualLab lab = new VirtualLab();

    /** Ranges are given as pairs of their ends. */
    private static Signal resetResource(boolean acknowledge, int... ranges) {
        RanapIe<Integer> end = RanapIe.IU_SIG_CON_ID_RANGE_END;
        Criticality criticality = acknowledge ? Criticality.IGNORE : Criticality.REJECT;
        List<ResetResourceItem> items = new ArrayList<>();
        for (int i = 0; i < ranges.length; i += 2) {
            ProtocolIe last = new ProtocolIe(end.id(), criticality, end.encode(ranges[i + 1]));
            items.add(new ResetResourceItem(
                    ranges[i], ranges[i] == ranges[i + 1] ? Extensions.NONE : Extensions.of(last)));
        }
        MessageBuilder message = acknowledge
                ? RanapMessage.builder(org.baton.ranap.MessageType.RESET_RESOURCE_ACKNOWLEDGE)
                : RanapMessage.builder(org.baton.ranap.MessageType.RESET_RESOURCE)
                        .add(RanapIe.CAUSE, org.baton.ranap.Cause.OM_INTERVENTION);
        return Signal.of(message.add(RanapIe.CN_DOMAIN_INDICATOR, CnDomain.CS)
                .add(RanapIe.IU_SIG_CON_ID_LIST, items)
                .build());
    }

    private static Signal fromRnc(Signal signal) {
        return Signal.of(((Signal.Iu) signal)
                .message().toBuilder().add(RanapIe.GLOBAL_RNC_ID, RNC).build());
    }

    private int connectionId(String message, int index) {
        return ((Signal.Iu) lab.messages(lab.rns, message).get(index)).get(RanapIe.IU_SIG_CON_ID);
    }

    private static Signal circuit(MessageType type, int code) {
        return Signal.of(Bssmap.builder(type)
                .add(Ie.CIRCUIT_IDENTITY_CODE, new CircuitIdentityCode(code))
                .addIfPresent(Ie.CAUSE, type == BLOCK || type == RESET_CIRCUIT ? Cause.EQUIPMENT_FAILURE : null)
                .build());
    }

    private static Signal group(MessageType type, int first, String rangeAndStatus) {
        return Signal.of(Bssmap.builder(type)
                .addIfPresent(Ie.CAUSE, type == CIRCUIT_GROUP_BLOCK ? Cause.EQUIPMENT_FAILURE : null)
                .add(Ie.CIRCUIT_IDENTITY_CODE, new CircuitIdentityCode(first))
                .add(Ie.CIRCUIT_IDENTITY_CODE_LIST, Octets.fromHex(rangeAndStatus))
                .build());
    }

    private List<Integer> circuitsIn(String message) {
        return lab.received(lab.bss, message).stream()
                .map(signal -> ((Signal.A) signal).get(Ie.CIRCUIT_IDENTITY_CODE).value())
                .toList();
    }

    @Test
    void aConnectionThatPassesThroughIsResetEndToEnd() {
        lab.call(AREA);
        Mobile other = lab.call(AREA);
        int id = connectionId("INITIAL UE MESSAGE", 0);
        Signal reset = fromRnc(resetResource(false, id, id));
        lab.send(lab.rns, GATEWAY_CODE, reset);
        assertThat(lab.received(lab.core, RESET_RESOURCE)).containsExactly(reset);
        assertThat(lab.received(lab.rns, RESET_RESOURCE_ACKNOWLEDGE)).isEmpty();

        lab.send(lab.core, RNS_ALIAS, resetResource(true, id, id));
        assertThat(lab.received(lab.rns, RESET_RESOURCE_ACKNOWLEDGE)).containsExactly(resetResource(true, id, id));
        lab.assertOnlyTheseGoOn(other);
    }

    @Test
    void aConnectionThatTheGatewayOpenedIsResetThere() {
        lab.call(WEST_CELL, AREA);
        Mobile other = lab.call(CELL, AREA);
        int id = connectionId("RELOCATION REQUEST", 0);
        lab.send(lab.rns, GATEWAY_CODE, fromRnc(resetResource(false, id, id)));
        assertThat(lab.received(lab.core, RESET_RESOURCE)).isEmpty();
        assertThat(lab.received(lab.rns, RESET_RESOURCE_ACKNOWLEDGE)).containsExactly(resetResource(true, id, id));
        lab.assertOnlyTheseGoOn(other);
    }

    @Test
    void anRncsRangeSparesTheCallsThatHaveLeftIt() {
        Mobile left = lab.call(AREA, WEST_CELL);
        lab.call(AREA);
        int gone = connectionId("INITIAL UE MESSAGE", 0);
        lab.send(lab.rns, GATEWAY_CODE, fromRnc(resetResource(false, 0, LAST_ID)));
        int[] rest = {0, gone - 1, gone + 1, LAST_ID};
        assertThat(lab.received(lab.core, RESET_RESOURCE)).containsExactly(fromRnc(resetResource(false, rest)));

        lab.send(lab.core, RNS_ALIAS, resetResource(true, rest));
        assertThat(lab.received(lab.rns, RESET_RESOURCE_ACKNOWLEDGE)).containsExactly(resetResource(true, 0, LAST_ID));
        lab.assertOnlyTheseGoOn(left);
    }

    @Test
    void theCoresRangeEndsItsCallsWhereverTheyAreAndSparesTheGateways() {
        lab.call(AREA, WEST_CELL);
        Mobile relayed = lab.call(WEST_CELL, AREA);
        int gone = connectionId("INITIAL UE MESSAGE", 0);
        int own = connectionId("RELOCATION REQUEST", 0);
        lab.send(lab.core, RNS_ALIAS, resetResource(false, gone, own + 1));
        int[] rest = {gone + 1, own - 1, own + 1, own + 1};
        assertThat(lab.received(lab.rns, RESET_RESOURCE)).containsExactly(resetResource(false, rest));

        lab.send(lab.rns, GATEWAY_CODE, fromRnc(resetResource(true, rest)));
        assertThat(lab.received(lab.core, RESET_RESOURCE_ACKNOWLEDGE))
                .containsExactly(fromRnc(resetResource(true, gone, own + 1)));
        lab.assertOnlyTheseGoOn(relayed);
    }

    @Test
    void aRangeInTooManyPiecesEndsAtTheGatewayWhichClearsTheCallsOneByOne() {
        Mobile[] left = new Mobile[251];
        for (int i = 0; i < left.length; i++) {
            lab.call(AREA);
            left[i] = lab.call(AREA, CELL);
        }
        lab.send(lab.rns, GATEWAY_CODE, fromRnc(resetResource(false, 0, LAST_ID)));
        assertThat(lab.received(lab.core, RESET_RESOURCE)).isEmpty();
        assertThat(lab.received(lab.core, "IU RELEASE REQUEST")).hasSize(251);
        assertThat(lab.received(lab.rns, RESET_RESOURCE_ACKNOWLEDGE)).containsExactly(resetResource(true, 0, LAST_ID));
        lab.assertOnlyTheseGoOn(left);
    }

    @Test
    void aMobileThatIsOnItsWayOutlivesTheResetOfItsSource() {
        Mobile mobile = lab.call(AREA);
        int id = connectionId("INITIAL UE MESSAGE", 0);
        mobile.handOver(Plan.to(WEST_CELL));
        assertThat(lab.stage.await(() -> mobile.cell() == null, Duration.ofSeconds(1)))
                .isTrue();
        lab.send(lab.rns, GATEWAY_CODE, fromRnc(resetResource(false, id, id)));
        assertThat(lab.received(lab.core, RESET_RESOURCE)).isEmpty();
        assertThat(mobile.cell()).isEqualTo(WEST_CELL);
        lab.assertOnlyTheseGoOn(mobile);
    }

    @Test
    void callIdentifiersAreSortedBetweenTheGatewayAndTheCore() {
        lab.call(CELL);
        lab.call(WEST_CELL, CELL);
        Mobile other = lab.call(CELL);
        int cores = ((Signal.A) lab.received(lab.bss, "ASSIGNMENT REQUEST").get(0)).get(Ie.CALL_IDENTIFIER);
        int own = ((Signal.A) lab.received(lab.bss, "HANDOVER REQUEST").get(0)).get(Ie.CALL_IDENTIFIER);
        lab.send(lab.bss, GATEWAY_CODE, resetIp(false, own, cores, -1));
        assertThat(lab.received(lab.core, "RESET IP RESOURCE")).containsExactly(resetIp(false, cores, -1));

        lab.send(lab.core, BSS_ALIAS, resetIp(true, cores, -1));
        assertThat(lab.received(lab.bss, "RESET IP RESOURCE ACKNOWLEDGE"))
                .containsExactly(resetIp(true, own, cores, -1));
        lab.assertOnlyTheseGoOn(other);
    }

    private static Signal resetIp(boolean acknowledge, Integer... ids) {
        return Signal.of(
                Bssmap.builder(acknowledge ? MessageType.RESET_IP_RESOURCE_ACKNOWLEDGE : MessageType.RESET_IP_RESOURCE)
                        .addIfPresent(Ie.CAUSE, acknowledge ? null : Cause.EQUIPMENT_FAILURE)
                        .add(Ie.CALL_IDENTIFIER_LIST, List.of(ids))
                        .build());
    }

    @Test
    void aCircuitResetEndsTheCallThatIsOnIt() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        Mobile left = lab.call(CELL, WEST_CELL);
        lab.call(CELL);
        lab.call(WEST_CELL, CELL);
        int vacated = circuitsIn("ASSIGNMENT REQUEST").get(0);
        int cores = circuitsIn("ASSIGNMENT REQUEST").get(1);
        for (int code : new int[] {vacated, cores, 32}) {
            lab.send(lab.bss, GATEWAY_CODE, circuit(RESET_CIRCUIT, code));
        }
        assertThat(lab.received(lab.core, "RESET CIRCUIT")).containsExactly(circuit(RESET_CIRCUIT, cores));
        assertThat(circuitsIn("RESET CIRCUIT ACKNOWLEDGE")).containsExactly(vacated, 32);
        lab.assertOnlyTheseGoOn(left);
    }

    @Test
    void theCoreCannotResetOrBlockTheGatewaysCircuits() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        Mobile relayed = lab.call(WEST_CELL, CELL);
        lab.send(lab.core, BSS_ALIAS, circuit(RESET_CIRCUIT, 32));
        lab.send(lab.core, BSS_ALIAS, circuit(BLOCK, 33));
        assertThat(lab.received(lab.core, "RESET CIRCUIT ACKNOWLEDGE")).hasSize(1);
        assertThat(circuitsIn("RESET CIRCUIT")).isEmpty();
        lab.assertOnlyTheseGoOn(relayed, lab.call(WEST_CELL, CELL));
        assertThat(circuitsIn("HANDOVER REQUEST")).containsExactly(32, 33);
    }

    @Test
    void aBlockedOrUnequippedCircuitIsNotGivenOutAndItsCallGoesOn() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        Mobile first = lab.call(WEST_CELL, CELL);
        lab.send(lab.bss, GATEWAY_CODE, group(CIRCUIT_GROUP_BLOCK, 32, "0103"));
        lab.send(lab.bss, GATEWAY_CODE, circuit(UNEQUIPPED_CIRCUIT, 34));
        Mobile second = lab.call(WEST_CELL);
        assertThat(lab.handOver(second, Plan.to(CELL)).outcome()).isEqualTo(Outcome.REFUSED);

        lab.send(lab.bss, GATEWAY_CODE, circuit(UNBLOCK, 33));
        assertThat(lab.handOver(second, Plan.to(CELL)).outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(circuitsIn("HANDOVER REQUEST")).containsExactly(32, 33);
        assertThat(circuitsIn("CIRCUIT GROUP BLOCKING ACKNOWLEDGE")).containsExactly(32);
        assertThat(circuitsIn("UNBLOCKING ACKNOWLEDGE")).containsExactly(33);
        assertThat(lab.received(lab.core, "UNEQUIPPED CIRCUIT")).isEmpty();
        lab.assertOnlyTheseGoOn(first, second);
    }

    @Test
    void aResetOfTheBssLiftsItsBlocks() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        lab.send(lab.bss, GATEWAY_CODE, group(CIRCUIT_GROUP_BLOCK, 32, "0207"));
        lab.bss.reset();
        lab.settle();
        lab.assertOnlyTheseGoOn(lab.call(WEST_CELL, CELL));
    }

    @Test
    void aGroupIsSplitBetweenTheGatewayAndTheCore() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        // Circuits 24, 30, 32 and 33, of the eleven from 24.
        lab.send(lab.bss, GATEWAY_CODE, group(CIRCUIT_GROUP_BLOCK, 24, "0a4103"));
        assertThat(lab.received(lab.core, "CIRCUIT GROUP BLOCK"))
                .containsExactly(group(CIRCUIT_GROUP_BLOCK, 24, "0641"));
        assertThat(circuitsIn("CIRCUIT GROUP BLOCKING ACKNOWLEDGE")).isEmpty();

        lab.send(lab.core, BSS_ALIAS, group(CIRCUIT_GROUP_BLOCKING_ACKNOWLEDGE, 24, "0641"));
        assertThat(lab.received(lab.bss, "CIRCUIT GROUP BLOCKING ACKNOWLEDGE"))
                .containsExactly(group(CIRCUIT_GROUP_BLOCKING_ACKNOWLEDGE, 24, "0a4103"));
        lab.call(WEST_CELL, CELL);
        assertThat(circuitsIn("HANDOVER REQUEST")).containsExactly(34);
    }

    @Test
    void theCoreLearnsTheBlocksAgainWhenOnlyOneSideIsReset() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        lab.call(WEST_CELL, CELL);
        lab.send(lab.bss, GATEWAY_CODE, circuit(BLOCK, 20));
        lab.send(lab.bss, GATEWAY_CODE, circuit(BLOCK, 22));
        lab.core.reset(BSS_ALIAS, AccessProtocol.BSSAP);
        lab.settle();
        assertThat(lab.received(lab.core, "CIRCUIT GROUP BLOCK"))
                .containsExactly(group(CIRCUIT_GROUP_BLOCK, 20, "0205"));
        lab.send(lab.core, BSS_ALIAS, group(CIRCUIT_GROUP_BLOCKING_ACKNOWLEDGE, 20, "0205"));
        assertThat(circuitsIn("CIRCUIT GROUP BLOCKING ACKNOWLEDGE")).isEmpty();

        Mobile left = lab.call(CELL, WEST_CELL);
        lab.bss.reset();
        lab.settle();
        assertThat(lab.received(lab.core, "CIRCUIT GROUP UNBLOCK"))
                .containsExactly(group(CIRCUIT_GROUP_UNBLOCK, 20, "0205"));
        lab.assertOnlyTheseGoOn(left);
    }

    @Test
    void withoutACoreTheGatewayAcknowledgesEverything() {
        lab = VirtualLab.withCircuits(yaml -> yaml.replaceAll(" +alias: .*\n", ""));
        lab.send(lab.bss, GATEWAY_CODE, circuit(BLOCK, 7));
        lab.send(lab.bss, GATEWAY_CODE, circuit(RESET_CIRCUIT, 8));
        lab.send(lab.bss, GATEWAY_CODE, group(CIRCUIT_GROUP_UNBLOCK, 9, "0103"));
        lab.send(lab.bss, GATEWAY_CODE, resetIp(false, 5));
        lab.send(lab.rns, GATEWAY_CODE, fromRnc(resetResource(false, 9, 9, 1, 5)));
        assertThat(circuitsIn("BLOCKING ACKNOWLEDGE")).containsExactly(7);
        assertThat(circuitsIn("RESET CIRCUIT ACKNOWLEDGE")).containsExactly(8);
        assertThat(circuitsIn("CIRCUIT GROUP UNBLOCKING ACKNOWLEDGE")).containsExactly(9);
        assertThat(lab.received(lab.bss, "RESET IP RESOURCE ACKNOWLEDGE")).containsExactly(resetIp(true, 5));
        assertThat(lab.received(lab.rns, RESET_RESOURCE_ACKNOWLEDGE)).containsExactly(resetResource(true, 9, 9, 1, 5));
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void aListThatIsShorterThanItsRangeIsCountedAndBlocksNothing() {
        lab = VirtualLab.withCircuits(yaml -> yaml);
        lab.send(lab.bss, GATEWAY_CODE, group(CIRCUIT_GROUP_BLOCK, 32, "20ff"));
        assertThat(lab.faults).singleElement().asString().startsWith("MALFORMED");
        lab.assertOnlyTheseGoOn(lab.call(WEST_CELL, CELL));
    }
}
