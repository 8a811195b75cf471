package org.baton.gateway.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.WEST_CELL;
import static org.baton.gateway.node.VirtualLab.GATEWAY_CODE;
import static org.baton.map.AccessProtocol.BSSAP;
import static org.baton.map.AccessProtocol.RANAP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Cause;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Element;
import org.baton.bssmap.Elements;
import org.baton.bssmap.EncryptionInformation;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.GlobalCellId;
import org.baton.map.MapCodec;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RanapIe;
import org.baton.sigtran.Faults;
import org.baton.sigtran.SignallingPoint;
import org.baton.sigtran.sccp.Connection;
import org.baton.sigtran.sccp.ConnectionListener;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpUser;
import org.baton.sigtran.sccp.Unitdata;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.DialogueListener;
import org.baton.sigtran.tcap.Ending;
import org.baton.sigtran.tcap.Peer;
import org.baton.simulator.Answer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real equipment has been seen to send, through the whole gateway. */
class OddPeersTest {
    private VirtualLab lab = new VirtualLab();

    private static Plan requesting(Cell cell, UnaryOperator<Bssmap> change) {
        return Plan.to(cell).editing(argument -> {
            Bssmap request =
                    (Bssmap) BssapCodec.decode(argument.get(Parameter.AN_APDU).signalInfo());
            return argument.with(
                    Parameter.AN_APDU, Signal.of(change.apply(request)).apdu());
        });
    }

    private static Bssmap followedBy(Bssmap message, Element element) {
        List<Element> all = new ArrayList<>(message.elements().list());
        all.add(element);
        return Bssmap.of(message.type(), Elements.of(all));
    }

    private Bssmap requestAtBss() {
        return (Bssmap) ((Signal.A) lab.received(lab.bss, "HANDOVER REQUEST").get(0)).message();
    }

    /** A bare signalling point in place of a peer. */
    private SignallingPoint point(int pointCode) {
        SignallingPoint point = new SignallingPoint(
                Set.of(pointCode),
                SignallingPoint.Settings.DEFAULTS,
                lab.stage.network(),
                lab.simulation.timers(),
                Faults.IGNORED);
        lab.stage.network().attach(Set.of(pointCode), point);
        lab.settle();
        return point;
    }

    @Test
    void aRequestOnIpHasAddressCodecsAndCallIdentifierAndOneOnACircuitHasNone() {
        List<Ie<?>> overIp = List.of(Ie.AOIP_ADDRESS, Ie.SPEECH_CODEC_LIST, Ie.CALL_IDENTIFIER);
        lab.call(WEST_CELL, CELL);
        assertThat(overIp).allMatch(requestAtBss().elements()::has);
        assertThat(requestAtBss().elements().has(Ie.CIRCUIT_IDENTITY_CODE)).isFalse();

        lab = VirtualLab.withCircuits(yaml -> yaml);
        lab.call(WEST_CELL, CELL);
        assertThat(overIp).noneMatch(requestAtBss().elements()::has);
    }

    @Test
    void anAcknowledgeNeedsNeitherCodecNorAddressAndItsCommandIsNotOpened() {
        SignallingPoint bss = extraBss();
        Octets command = Octets.fromHex("062bffffffffffffff");
        bss.sccp().register(SccpAddress.SSN_BSSAP, new SccpUser() {
            @Override
            public void onUnitdata(Unitdata reset) {}

            @Override
            public void onConnect(Connection connection, Octets request) {
                connection.accept(new Ends());
                connection.send(BssapCodec.encode(Bssmap.builder(MessageType.HANDOVER_REQUEST_ACKNOWLEDGE)
                        .add(Ie.LAYER_3_INFORMATION, command)
                        .build()));
            }
        });
        lab.handOver(lab.call(AREA), Plan.to(Cell.gsm(CELL.plmn(), 40, 1)));
        assertThat(lab.received(lab.rns, "RELOCATION COMMAND"))
                .map(Signal::layer3)
                .containsExactly(command);
    }

    private SignallingPoint extraBss() {
        lab = new VirtualLab(yaml -> yaml.replace(
                "radio-nodes:\n",
                "radio-nodes:\n  - {name: b, type: bss, point-code: 400, alias: 500, areas: {lac: 40}}\n"));
        return point(400);
    }

    private static final class Ends implements ConnectionListener {
        @Override
        public void onData(Connection from, Octets data) {}

        @Override
        public void onEnd(Connection from, End end) {}
    }

    @Test
    void anEmptyConnectionRequestWaitsForItsFirstMessageButNotForEver() {
        SignallingPoint bss = extraBss();
        Connection silent = bss.sccp().connect(400, GATEWAY_CODE, SccpAddress.SSN_BSSAP, Octets.EMPTY, new Ends());
        Connection late = bss.sccp().connect(400, GATEWAY_CODE, SccpAddress.SSN_BSSAP, Octets.EMPTY, new Ends());
        lab.stage.pass(Duration.ofSeconds(3));
        late.send(BssapCodec.encode(Bssmap.builder(MessageType.COMPLETE_LAYER_3_INFORMATION)
                .add(Ie.CELL_IDENTIFIER, new CellIdentifier.Cgi(CELL.plmn(), 40, 1))
                .add(Ie.LAYER_3_INFORMATION, Octets.fromHex("05247103535886080910100000000010"))
                .build()));
        lab.stage.pass(Duration.ofSeconds(3));
        assertThat(lab.received(lab.core, "COMPLETE LAYER 3 INFORMATION")).hasSize(1);
        assertThat(silent.isOpen()).isFalse();
    }

    @Test
    void unknownElementsAndAVendorsContainerReachTheTargetAndNoAlgorithmNeedBeNamed() {
        Element unknown = new Element(0xE7, Octets.of(1, 2, 3));
        Octets vendors = Octets.fromHex("fe09aa");
        Plan plan = requesting(
                CELL,
                request -> followedBy(
                        request.without(Ie.CHOSEN_ENCRYPTION_ALGORITHM).with(Ie.OLD_BSS_TO_NEW_BSS, vendors), unknown));
        assertThat(lab.handOver(lab.call(WEST_CELL), plan).outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(requestAtBss().elements().list()).contains(unknown);
        assertThat(requestAtBss().elements().get(Ie.OLD_BSS_TO_NEW_BSS)).isEqualTo(vendors);
    }

    @Test
    void aServingCellMayBeAServiceArea() {
        CellIdentifier serviceArea = new CellIdentifier.Sai(Plmn.parse("001-001"), 10, 5566);
        Plan plan = requesting(CELL, request -> request.with(Ie.CELL_IDENTIFIER, serviceArea));
        assertThat(lab.handOver(lab.call(WEST_CELL), plan).outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(requestAtBss().elements().get(Ie.CELL_IDENTIFIER)).isEqualTo(serviceArea);
    }

    @Test
    void aTargetOfAnUnknownFormIsRefusedWithACause() {
        lab = new VirtualLab(yaml -> yaml.replace("core:\n", "core:\n  unknown-cells: refuse\n"));
        Mobile mobile = lab.call(CELL);
        mobile.radio().send(Signal.decode(BSSAP, Octets.fromHex("000c1104010c1b1a050f000a0001")));
        lab.settle();
        assertThat(lab.received(lab.bss, "HANDOVER REQUIRED REJECT")).hasSize(1);
        lab.assertOnlyTheseGoOn(mobile);
    }

    @ParameterizedTest
    @CsvSource({"20, 3500017f00000100000000000000000000000000", "7, 3500017f000001", "4, 7f000001"})
    void eachRncGetsItsOwnFormOfAnAddress(int length, String address) {
        lab = new VirtualLab(yaml -> yaml.replace("type: rns", "type: rns\n    address-length: " + length));
        lab.call(WEST_CELL, AREA);
        RabSetupItem bearer = ((Signal.Iu)
                        lab.received(lab.rns, "RELOCATION REQUEST").get(0))
                .get(RanapIe.RAB_SETUP_LIST_RELOC_REQ)
                .get(0);
        assertThat(bearer.address().octets().hex()).isEqualTo(address);
    }

    @Test
    void aDirectTransferThatAlsoReadsAsABlockIsTakenForWhatItsCarrierSays() {
        Octets both = Octets.fromHex("001440120000020010400605832502e2a9003b400100");
        // As BSSAP it begins: BSSMAP, 20 octets, BLOCK.
        Signal transfer = Signal.decode(RANAP, both);
        lab.call(CELL, AREA).radio().send(transfer);
        lab.settle();
        assertThat(lab.received(lab.core, "DTAP")).map(Signal::layer3).contains(transfer.layer3());
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void aFailureAfterClearCompleteIsCountedAndDropped() {
        SignallingPoint bss = extraBss();
        bss.sccp().register(SccpAddress.SSN_BSSAP, new SccpUser() {
            @Override
            public void onUnitdata(Unitdata reset) {}

            @Override
            public void onConnect(Connection connection, Octets request) {
                connection.accept(new ConnectionListener() {
                    @Override
                    public void onData(Connection from, Octets clearCommand) {
                        from.send(Octets.fromHex("000121"));
                        from.send(BssapCodec.encode(Bssmap.builder(MessageType.HANDOVER_FAILURE)
                                .add(Ie.CAUSE, Cause.EQUIPMENT_FAILURE)
                                .build()));
                    }

                    @Override
                    public void onEnd(Connection from, End end) {}
                });
            }
        });
        Mobile mobile = lab.call(AREA);
        lab.faults.clear();
        Plan plan = Plan.to(Cell.gsm(CELL.plmn(), 40, 1)).cancelledAfter(Duration.ofMillis(100));
        assertThat(lab.handOver(mobile, plan).outcome()).isEqualTo(Outcome.CANCELLED);
        assertThat(lab.faults).singleElement().asString().contains("UNEXPECTED");
        assertThat(lab.received(lab.rns, "RELOCATION PREPARATION FAILURE")).isEmpty();
        lab.assertOnlyTheseGoOn(mobile);
    }

    @ParameterizedTest
    @ValueSource(ints = {-128, 0, 127})
    void anyInvokeIdIsAnswered(int id) {
        List<Component> answers = new ArrayList<>();
        Dialogue dialogue = point(300)
                .tcap()
                .open(
                        Peer.byGlobalTitle(300, "99970000300", GATEWAY_CODE, "99970000200"),
                        ApplicationContext.handoverControl(3),
                        new DialogueListener() {
                            @Override
                            public void onComponent(Dialogue from, Component component) {
                                answers.add(component);
                            }

                            @Override
                            public void onEnd(Dialogue from, Ending ending) {}
                        });
        Bssmap request = Bssmap.builder(MessageType.HANDOVER_REQUEST)
                .add(Ie.CHANNEL_TYPE, new ChannelType.Signalling(ChannelType.SDCCH))
                .add(Ie.ENCRYPTION_INFORMATION, EncryptionInformation.NONE)
                .add(Ie.CLASSMARK_2, Octets.of(0x53, 0x58, 0x86))
                .add(Ie.CELL_IDENTIFIER, new CellIdentifier.Cgi(CELL.plmn(), 30, 1))
                .add(Ie.CELL_IDENTIFIER, new CellIdentifier.Cgi(CELL.plmn(), CELL.lac(), CELL.id()))
                .add(Ie.CAUSE, Cause.BETTER_CELL)
                .build();
        Parameters argument = Parameters.builder()
                .put(Parameter.TARGET_CELL_ID, new GlobalCellId(CELL.plmn(), CELL.lac(), CELL.id()))
                .put(Parameter.HO_NUMBER_NOT_REQUIRED, true)
                .put(Parameter.AN_APDU, Signal.of(request).apdu())
                .build();
        Operation prepare = Operation.PREPARE_HANDOVER;
        dialogue.send(Component.invoke(id, prepare.code(), MapCodec.encodeArgument(prepare, 3, argument)));
        lab.settle();
        assertThat(answers)
                .singleElement()
                .matches(answer -> answer instanceof Component.ReturnResult result && result.invokeId() == id);
    }

    @Test
    void aSlowNeighbourGetsTheConfiguredTimeAndThenAnAbortAndASettledCallHasNoIdleLimit() {
        lab = new VirtualLab(yaml -> yaml + "timeouts: {prepare: 40s, subsequent: 50s}\n");
        Mobile mobile = lab.call(CELL);
        assertThat(lab.handOver(mobile, Plan.to(WEST_CELL).answered(Answer.ACCEPT.afterQueuing(Duration.ofSeconds(45))))
                        .outcome())
                .isEqualTo(Outcome.REFUSED);
        assertThat(lab.simulation.held().keySet()).noneMatch(what -> what.startsWith("west"));

        assertThat(lab.handOver(mobile, Plan.to(WEST_CELL).answered(Answer.ACCEPT.after(Duration.ofSeconds(35))))
                        .outcome())
                .isEqualTo(Outcome.COMPLETED);
        lab.stage.pass(Duration.ofHours(3));
        lab.assertOnlyTheseGoOn(mobile);
    }
}
