package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.AccessProtocol.BSSAP;
import static org.baton.map.AccessProtocol.RANAP;
import static org.baton.rules.BearerFixtures.CELL;
import static org.baton.rules.BearerFixtures.RNC;
import static org.baton.rules.BearerFixtures.RULES;
import static org.baton.rules.BearerFixtures.amr;
import static org.baton.rules.BearerFixtures.anchorsHandoverRequest;
import static org.baton.rules.BearerFixtures.anchorsRelocationRequest;
import static org.baton.rules.BearerFixtures.assignment;
import static org.baton.rules.BearerFixtures.assignmentOverIp;
import static org.baton.rules.BearerFixtures.bssAcknowledges;
import static org.baton.rules.BearerFixtures.bssmap;
import static org.baton.rules.BearerFixtures.data;
import static org.baton.rules.BearerFixtures.hex;
import static org.baton.rules.BearerFixtures.rabAssignment;
import static org.baton.rules.BearerFixtures.rabRelease;
import static org.baton.rules.BearerFixtures.rnsAcknowledges;
import static org.baton.rules.BearerFixtures.utran;
import static org.baton.rules.BearerFixtures.with;
import static org.baton.rules.Towards.ANCHOR;
import static org.baton.rules.Towards.CORE;
import static org.baton.rules.Towards.RADIO;
import static org.baton.rules.Towards.RELAY;

import java.util.List;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.ChosenRadioResourceInformation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.ServiceHandoverInfo;
import org.baton.ranap.AllocationOrRetentionPriority;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RabIdItem;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabReleasedItem;
import org.baton.ranap.RabSetupOrModifiedItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.baton.rules.BearerFixtures.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A call's bearers through handover and assignment. */
class BearersTest {
    private static final Call SPEECH = Call.in(RNC).down(rabAssignment(amr(1, 6)));
    private static final Call DATA_THEN_SPEECH = Call.in(RNC).down(rabAssignment(data(1, false, 14_400), amr(2, 6)));

    @ParameterizedTest
    @CsvSource({"ACKNOWLEDGE, BSSAP", "ACKNOWLEDGE, RANAP", "COMMAND, BSSAP", "COMMAND, RANAP"})
    void anAcknowledgementThatTakesNoBearerIsRefused(Step step, AccessProtocol protocol) {
        Towards towards = step == Step.COMMAND ? RADIO : ANCHOR;
        Signal failed = rnsAcknowledges(List.of(), List.of(1));

        for (Call call : List.of(SPEECH, DATA_THEN_SPEECH, Call.in(CELL).down(assignment("0108a101")))) {
            assertThatThrownBy(() -> call.tell(step, failed, towards, protocol, null))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.event()).isEqualTo(Event.BEARER_REFUSED));
        }
        assertThat(DATA_THEN_SPEECH.tell(step, rnsAcknowledges(List.of(2), List.of(1)), towards, protocol, null))
                .isNotNull();
        assertThat(Call.in(RNC).tell(step, rnsAcknowledges(List.of(), List.of()), towards, protocol, null))
                .isNotNull();
    }

    @ParameterizedTest
    @CsvSource({
        "FAILURE, ANCHOR, BSSAP, 0x21", "FAILURE, ANCHOR, RANAP, 8", "REJECT, RADIO, BSSAP, 0x21",
        "REJECT, RADIO, RANAP, 29", "RELEASE_COMMAND, RADIO, BSSAP, 0x09", "RELEASE_COMMAND, RADIO, RANAP, 10"
    })
    void eachSideIsToldOfARefusedBearer(Step step, Towards towards, AccessProtocol protocol, int cause) {
        Signal required = bssmap(MessageType.HANDOVER_REQUIRED, Ie.RESPONSE_REQUEST, "");

        assertThat(Causes.of(SPEECH.tell(step, Event.BEARER_REFUSED, towards, protocol, required)
                        .pdu()))
                .isEqualTo(cause);
    }

    @Test
    void aRabThatTheTargetWasNotAskedForIsFailedInTheAcknowledgement() {
        Signal sent =
                DATA_THEN_SPEECH.tell(Step.ACKNOWLEDGE, rnsAcknowledges(List.of(2), List.of()), ANCHOR, RANAP, null);

        assertThat(failures(sent, RanapIe.RAB_FAILED_LIST)).containsExactly("1: 8");
    }

    @Test
    void anAssignmentBackToSignallingReleasesTheRab() {
        Call call = Call.in(RNC).down(with(anchorsHandoverRequest("0108a101"), Parameter.RAB_ID, 5));
        Signal signalling = assignment("030100");

        Signal sent = call.assign(signalling, RADIO, RANAP);

        assertThat(failures(sent, RanapIe.RAB_RELEASE_LIST)).containsExactly("5: 83");
        assertThat(sent.pdu().get(RanapIe.RAB_SETUP_OR_MODIFY_LIST)).isNull();
        assertThat(call.down(signalling).assign(signalling, RADIO, RANAP)).isNull();
        assertThat(call.down(signalling)
                        .assign(assignment("0108a101"), RADIO, RANAP)
                        .pdu()
                        .get(RanapIe.RAB_RELEASE_LIST))
                .isNull();
    }

    @Test
    void releasingTheLastRabGivesUpTheTrafficChannel() {
        Call call = SPEECH.at(CELL);
        Signal release = rabRelease(1);

        Signal sent = call.assign(release, RADIO, BSSAP);
        Signal answer = call.down(release)
                .tell(Step.ASSIGNMENT_COMPLETE, bssmap(MessageType.ASSIGNMENT_COMPLETE), CORE, RANAP, release);

        assertThat(sent.pdu().octets().hex()).isEqualTo("0006010b03030100");
        assertThat(answer.pdu().get(RanapIe.RAB_RELEASED_LIST)).containsExactly(new RabReleasedItem(1));
        assertThat(call.assign(rabRelease(2), RADIO, BSSAP))
                .as("a RAB that was left behind")
                .isNull();
    }

    @Test
    void speechIsTheBearerThatGoesToGsm() {
        Signal acknowledge = bssAcknowledges("21", null);

        assertThat(DATA_THEN_SPEECH.channelType()).isEqualTo("0108a19101");
        assertThat(DATA_THEN_SPEECH.handoverRequest(RELAY).parameters().get(Parameter.RAB_ID))
                .isEqualTo(2);
        assertThat(DATA_THEN_SPEECH
                        .tell(Step.COMMAND, acknowledge, RADIO, RANAP, null)
                        .pdu()
                        .get(RanapIe.RAB_RELOCATION_RELEASE_LIST))
                .containsExactly(new RabIdItem(1));
        assertThat(Bearers.ids(DATA_THEN_SPEECH.up(acknowledge).stored())).containsExactly(2);
        assertThat(Bearers.isSpeech(DATA_THEN_SPEECH.stored())).isTrue();
    }

    @Test
    void aRelaysSelectionComesBeforeSpeechAndSpeechBeforePriority() {
        RabSetupOrModifyItem plain = data(3, false, 14_400);
        RabParameters urgent =
                plain.parameters().withPriority(new AllocationOrRetentionPriority(2, false, false, false));
        Call call = DATA_THEN_SPEECH.down(rabAssignment(new RabSetupOrModifyItem(3, urgent, plain.userPlane(), null)));

        assertThat(Bearers.ids(call.stored())).containsExactly(2, 3, 1);
        assertThat(Bearers.ids(call.up(with(anchorsHandoverRequest("020858"), Parameter.SELECTED_RAB_ID, 1))
                        .stored()))
                .containsExactly(1, 2, 3);
    }

    @Test
    void eachBearerHasItsOwnServiceHandover() {
        List<ServiceHandoverInfo> entries =
                List.of(new ServiceHandoverInfo(Octets.of(0), 1), new ServiceHandoverInfo(Octets.of(2), 2));
        Call call = Call.in(RNC)
                .down(with(
                        anchorsRelocationRequest(data(1, false, 14_400), amr(2, 6)),
                        Parameter.BSSMAP_SERVICE_HANDOVER_LIST,
                        entries));
        Parameters onward = call.relocationRequest(RELAY).parameters();

        assertThat(serviceHandover(call)).isEqualTo("02");
        assertThat(onward.get(Parameter.BSSMAP_SERVICE_HANDOVER_LIST)).isEqualTo(entries);
        assertThat(onward.has(Parameter.BSSMAP_SERVICE_HANDOVER)).isFalse();
        assertThat(serviceHandover(call.down(rabRelease(2)))).isEqualTo("00");
        assertThat(serviceHandover(call.down(rabRelease(2)).down(rabAssignment(amr(2, 6)))))
                .isNull();
        assertThat(serviceHandover(call.down(
                        with(rabAssignment(data(1, false, 28_800)), Parameter.BSSMAP_SERVICE_HANDOVER, Octets.of(1)))))
                .isEqualTo("02");
    }

    @Test
    void aServiceHandoverThatWasStoredWithoutItsRabIdStillCounts() {
        Call call = new Call(RULES, SPEECH.stored().with(StoredItem.BSSMAP_SERVICE_HANDOVER, Octets.of(1)));

        assertThat(serviceHandover(call)).isEqualTo("01");
        assertThat(serviceHandover(call.down(rabAssignment(data(2, false, 14_400)))))
                .isEqualTo("01");
    }

    @Test
    void aFailedCircuitAsksForTheReleaseOfItsRabAlone() {
        Call one = new Call(RULES, Bearers.only(DATA_THEN_SPEECH.stored(), List.of(1)));

        assertThat(failures(
                        one.tell(Step.BEARER_RELEASE_REQUEST, Event.CIRCUIT_FAILURE, CORE, RANAP, null),
                        RanapIe.RAB_RELEASE_LIST))
                .containsExactly("1: 28");
        assertThat(Bearers.ids(Bearers.only(DATA_THEN_SPEECH.stored(), List.of(3))))
                .isEmpty();
    }

    @Test
    void aDirectedRetryToGsmCompletesTheAssignmentWithWhatTheTargetChose() {
        Signal request = assignmentOverIp("0108a101", "83ff5780");
        Signal acknowledge = bssAcknowledges("01", null);
        Call call = Call.in(RNC).down(request).at(CELL).up(acknowledge);

        Signal answer = call.tell(Step.ASSIGNMENT_COMPLETE, acknowledge, CORE, BSSAP, request);

        assertThat(answer.name()).isEqualTo("ASSIGNMENT COMPLETE");
        assertThat(Stream.of(
                                Ie.CELL_IDENTIFIER,
                                Ie.CHOSEN_CHANNEL,
                                Ie.CHOSEN_ENCRYPTION_ALGORITHM,
                                Ie.SPEECH_VERSION,
                                Ie.AOIP_ADDRESS,
                                Ie.SPEECH_CODEC,
                                Ie.LAYER_3_INFORMATION)
                        .map(ie -> hex(answer, ie)))
                .containsExactly("0000f11000140001", "98", "02", "01", "7f0000010fa0", "80", null);
    }

    @ParameterizedTest
    @EnumSource
    void aDirectedRetryToUmtsTellsTheAnchorItsCodec(AccessProtocol protocol) {
        Signal request = with(
                protocol == BSSAP ? assignment("0108a101") : rabAssignment(amr(1, 6)),
                Parameter.IU_SUPPORTED_CODECS_LIST,
                utran(10, 6));
        Signal acknowledge = rnsAcknowledges(List.of(1), List.of());
        Call call = Call.in(CELL).down(request).at(RNC).up(acknowledge);

        Signal answer = call.tell(Step.ASSIGNMENT_COMPLETE, acknowledge, ANCHOR, protocol, request);

        assertThat(RULES.stepOf(answer)).isEqualTo(Step.ASSIGNMENT_COMPLETE);
        assertThat(answer.parameters().get(Parameter.IU_SELECTED_CODEC).id()).isEqualTo(10);
    }

    @Test
    void aDirectedRetryFailsTheRabsThatTheTargetDidNotTake() {
        Signal request = rabAssignment(data(1, false, 14_400), amr(2, 6));
        Signal byBss = bssAcknowledges("21", "830200");
        Signal byRns = rnsAcknowledges(List.of(2), List.of(1, 7));

        Signal fromGsm =
                DATA_THEN_SPEECH.at(CELL).up(byBss).tell(Step.ASSIGNMENT_COMPLETE, byBss, ANCHOR, RANAP, request);
        Signal fromUmts = DATA_THEN_SPEECH.up(byRns).tell(Step.ASSIGNMENT_COMPLETE, byRns, CORE, RANAP, request);

        assertThat(List.of(fromGsm, fromUmts))
                .allSatisfy(answer -> assertThat(answer.pdu().get(RanapIe.RAB_SETUP_OR_MODIFIED_LIST))
                        .extracting(RabSetupOrModifiedItem::rabId)
                        .containsExactly(2));
        assertThat(failures(fromGsm, RanapIe.RAB_FAILED_LIST)).containsExactly("1: 8");
        assertThat(failures(fromUmts, RanapIe.RAB_FAILED_LIST)).containsExactly("1: 20");
        assertThat(fromGsm.parameters().get(Parameter.CHOSEN_RADIO_RESOURCE_INFORMATION))
                .isEqualTo(new ChosenRadioResourceInformation(Octets.of(0x98), Octets.of(0x21)));
    }

    private static String serviceHandover(Call call) {
        return hex(call.handoverRequest(RADIO), Ie.SERVICE_HANDOVER);
    }

    private static List<String> failures(Signal signal, RanapIe<List<RabCauseItem>> list) {
        return RabLists.map(
                signal.pdu().get(list), rab -> rab.rabId() + ": " + rab.cause().value());
    }
}
