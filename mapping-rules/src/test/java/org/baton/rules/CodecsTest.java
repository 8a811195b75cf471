package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.AccessProtocol.BSSAP;
import static org.baton.map.AccessProtocol.RANAP;
import static org.baton.rules.BearerFixtures.CELL;
import static org.baton.rules.BearerFixtures.RNC;
import static org.baton.rules.BearerFixtures.WIDEBAND_MOBILE;
import static org.baton.rules.BearerFixtures.amr;
import static org.baton.rules.BearerFixtures.amrWb;
import static org.baton.rules.BearerFixtures.anchorsHandoverRequest;
import static org.baton.rules.BearerFixtures.anchorsRelocationRequest;
import static org.baton.rules.BearerFixtures.assignment;
import static org.baton.rules.BearerFixtures.assignmentOverIp;
import static org.baton.rules.BearerFixtures.bssAcknowledges;
import static org.baton.rules.BearerFixtures.bssmap;
import static org.baton.rules.BearerFixtures.data;
import static org.baton.rules.BearerFixtures.firstRab;
import static org.baton.rules.BearerFixtures.hex;
import static org.baton.rules.BearerFixtures.inMap;
import static org.baton.rules.BearerFixtures.rabAssignment;
import static org.baton.rules.BearerFixtures.rabRelease;
import static org.baton.rules.BearerFixtures.ranap;
import static org.baton.rules.BearerFixtures.rnsAcknowledges;
import static org.baton.rules.BearerFixtures.utran;
import static org.baton.rules.BearerFixtures.with;
import static org.baton.rules.Towards.ANCHOR;
import static org.baton.rules.Towards.CORE;
import static org.baton.rules.Towards.RADIO;
import static org.baton.rules.Towards.RELAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.Codec;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.SupportedCodecsList;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.rules.BearerFixtures.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codecs are named by their ids in TS 26.103: 3 is FR AMR, 5 UMTS AMR, 6 UMTS AMR 2, and 10 UMTS AMR-WB. */
class CodecsTest {
    private static final String WIDEBAND_CHANNEL = "0108c2a101";
    private static final Call WIDEBAND = Call.in(RNC).saying(WIDEBAND_MOBILE).down(rabAssignment(amrWb(1, 10)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "SETUP with EFR and FR,               034504032002805e03812143,       01089101",
        "SETUP without a speech version,      03050401a05e03812143,           010801",
        "SETUP with an extended transaction,  73880504032004805e03812143,     0108a101",
        "SETUP with data first,               0305d10407a18889211563a00403200280, 01089101",
        "EMERGENCY SETUP with nothing,        030e,                           010801",
        "EMERGENCY SETUP with AMR,            030e0403200480,                 0108a101",
        "CALL CONFIRMED with nothing,         8308,                           010801",
        "CALL CONFIRMED with only a list,     830840080402600000020d00,       0108a19101",
        "another message,                     03180403200280,                 0108a19101"
    })
    void onlyTheSpeechVersionsOfTheMobileArePermitted(String what, String nas, String channelType) {
        Signal onIu = ranap(RanapMessage.builder(org.baton.ranap.MessageType.DIRECT_TRANSFER)
                .add(RanapIe.NAS_PDU, Octets.fromHex(nas)));
        Call call = Call.in(RNC).down(rabAssignment(amr(1, 6)));

        assertThat(call.saying(nas).channelType()).as(what).isEqualTo(channelType);
        assertThat(call.up(onIu).channelType()).as(what).isEqualTo(channelType);
        assertThat(call.down(onIu).channelType()).as("from the network").isEqualTo("0108a19101");
    }

    @Test
    void theCodecListForABssFollowsTheChannel() {
        Call call = Call.in(RNC).saying("034504032002805e03812143").down(rabAssignment(amr(1, 6)));

        assertThat(hex(call.handoverRequest(RADIO), Ie.SPEECH_CODEC_LIST)).isEqualTo("8280");
    }

    @Test
    void aMobileWithNoSpeechInGsmIsNotHandedOverToIt() {
        Call call = Call.in(RNC).saying("0305040220af").down(rabAssignment(amr(1, 5)));

        assertThatThrownBy(call::channelType)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.event()).isEqualTo(Event.UNSUPPORTED_BEARER));
    }

    @Test
    void aDataCallDoesNotChangeWhatIsKnownOfSpeech() {
        assertThat(WIDEBAND.saying("9308").saying("13050407a18889211563a0").channelType())
                .isEqualTo("0108c2a19101");
    }

    @Test
    void aSetupThatIsCutShortOrDamagedDoesNoHarm() {
        byte[] setup = Octets.fromHex(WIDEBAND_MOBILE).toByteArray();
        for (int at = 0; at < setup.length; at++) {
            assertThat(Call.in(CELL)
                            .saying(WIDEBAND_MOBILE.substring(0, 2 * at + 2))
                            .down(assignment("010801"))
                            .rabAtRns()
                            .nasSynchronisationIndicator())
                    .isIn(5, 6);
            for (int octet = 0; octet < 256; octet++) {
                byte[] damaged = setup.clone();
                damaged[at] = (byte) octet;
                assertThat(Call.in(CELL)
                                .saying(Octets.wrap(damaged).hex())
                                .stored()
                                .cell())
                        .isEqualTo(CELL.identifier());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a list with AMR-WB,            " + WIDEBAND_MOBILE + ", 10, 12650",
        "a list without it,             0305040420080480400404026000, 6, 12200",
        "no list,                       0305040420080480,         6, 12200",
        "no list and no speech version, 03050401a0,               5, 12200",
        "nothing heard,                 0318,                     6, 12200"
    })
    void anAnchorTakesWidebandToUmtsOnlyIfTheMobileHasItThere(String what, String nas, int codec, int rate) {
        RabSetupItem rab =
                Call.in(CELL).saying(nas).down(assignment(WIDEBAND_CHANNEL)).rabAtRns();

        assertThat(summary(rab)).as(what).isEqualTo(codec + " at " + rate);
    }

    @Test
    void theCodecThatTheCallRunsComesFirst() {
        Call call = Call.in(CELL).saying(WIDEBAND_MOBILE).down(assignment(WIDEBAND_CHANNEL));
        Call narrow = call.up(bssmap(MessageType.ASSIGNMENT_COMPLETE, Ie.SPEECH_VERSION, "21"));

        assertThat(utranIds(call.handoverRequest(RELAY))).containsExactly(10, 6, 5);
        assertThat(utranIds(narrow.handoverRequest(RELAY))).containsExactly(6, 5, 10);
        assertThat(summary(narrow.at(RNC)
                        .up(rnsAcknowledges(List.of(1), List.of()))
                        .rabAtRns()))
                .isEqualTo("6 at 12200");
    }

    @Test
    void anAnchorSendsItsListsAndARabForTheDefaultCodec() {
        Signal request = WIDEBAND.relocationRequest(RELAY);
        Parameters sent = request.parameters();

        assertThat(summary(firstRab(request))).isEqualTo("6 at 12200");
        assertThat(sent.has(Parameter.RAB_CONFIGURATION_INDICATOR)).isFalse();
        assertThat(sent.get(Parameter.IU_SUPPORTED_CODECS_LIST).utran())
                .containsExactly(new Codec(10, Octets.of(4)), new Codec(6, Octets.of(0x95, 0x95, 4)));
        assertThat(sent.get(Parameter.IU_CURRENTLY_USED_CODEC).id()).isEqualTo(10);
        assertThat(sent.get(Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR))
                .map(Octets::hex)
                .containsExactly("0901", "03ff57", "02", "00");
        assertThat(sent.get(Parameter.RADIO_RESOURCE_INFORMATION).hex()).isEqualTo("0108c2a19101");
        assertThat(summary(WIDEBAND.rabAtRns())).isEqualTo("10 at 23850");
    }

    @Test
    void aRelayThatIsKnownToSelectGetsThePreferredCodecsRab() throws IOException {
        Path file = Files.writeString(
                folder.resolve("relay.yaml"), "codecs: [{codec: UMTS AMR-WB, rab: amr-wb, rab-on-e: own}]");
        Call call = WIDEBAND.under(RuleSet.load("default", List.of(file)));

        Signal request = call.relocationRequest(RELAY);

        assertThat(summary(firstRab(request))).isEqualTo("10 at 23850");
        assertThat(request.parameters().has(Parameter.RAB_CONFIGURATION_INDICATOR))
                .isTrue();
        assertThat(call.assign(rabAssignment(amrWb(1, 10)), RELAY, RANAP)
                        .parameters()
                        .has(Parameter.RAB_CONFIGURATION_INDICATOR))
                .isTrue();
    }

    @Test
    void theListsGoOnlyWithSpeechAndTheCurrentCodecOnlyFromUmts() {
        Call gsm = Call.in(CELL).down(assignmentOverIp("0108a101", "830200a0"));
        Parameters sent = gsm.handoverRequest(RELAY).parameters();

        assertThat(sent).contains(Parameter.IU_SUPPORTED_CODECS_LIST).doesNotContain(Parameter.IU_CURRENTLY_USED_CODEC);
        assertThat(sent.get(Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR))
                .map(Octets::hex)
                .containsExactly("030200", "00");
        assertThat(WIDEBAND.assign(rabAssignment(amrWb(1, 10)), RELAY, RANAP).parameters())
                .contains(Parameter.IU_SUPPORTED_CODECS_LIST, Parameter.CURRENTLY_USED_CODEC);
        assertThat(List.of(
                        gsm.down(assignment("020858")).handoverRequest(RELAY),
                        WIDEBAND.assign(rabAssignment(data(2, false, 14_400)), RELAY, RANAP),
                        WIDEBAND.assign(rabRelease(2), RELAY, RANAP)))
                .allSatisfy(signal -> assertThat(signal.parameters())
                        .doesNotContain(
                                Parameter.IU_SUPPORTED_CODECS_LIST, Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR));
    }

    @Test
    void anAnchorBelievesWhatItsRelaySelected() {
        Signal silent = inMap(rnsAcknowledges(List.of(1), List.of()));
        Signal telling = with(silent, Parameter.IU_SELECTED_CODEC, new Codec(10, Octets.EMPTY));

        assertThat(WIDEBAND.up(silent)
                        .relocationRequest(RELAY)
                        .parameters()
                        .get(Parameter.IU_CURRENTLY_USED_CODEC)
                        .id())
                .isEqualTo(6);
        assertThat(WIDEBAND.up(telling)
                        .relocationRequest(RELAY)
                        .parameters()
                        .get(Parameter.IU_CURRENTLY_USED_CODEC)
                        .id())
                .isEqualTo(10);
    }

    @Test
    void withoutAListARelayUsesTheDefaultCodecAndTellsOfNone() {
        Call call = Call.in(CELL).down(anchorsHandoverRequest(WIDEBAND_CHANNEL)).saying(WIDEBAND_MOBILE);

        assertThat(summary(call.rabAtRns())).isEqualTo("6 at 12200");
        assertThat(selected(call, BSSAP)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "10, 6, 10 at 12650",
        "6, 10, 6 at 12200",
        "14, 10, 10 at 12650",
        "5, 6, 5 at 12200",
        "14, 8, 6 at 12200"
    })
    void aRelaySelectsTheFirstCodecThatItHasARabFor(int first, int second, String expected) {
        Call call = Call.in(CELL)
                .down(with(
                        anchorsHandoverRequest("0108a101"), Parameter.IU_SUPPORTED_CODECS_LIST, utran(first, second)));

        assertThat(summary(call.rabAtRns())).isEqualTo(expected);
        assertThat(selected(call, BSSAP).id()).isEqualTo(call.rabAtRns().nasSynchronisationIndicator());
        assertThat(call.at(RNC)
                        .tell(
                                Step.PERFORMED,
                                bssmap(MessageType.HANDOVER_REQUIRED, Ie.CAUSE, "0c"),
                                ANCHOR,
                                BSSAP,
                                null)
                        .parameters()
                        .get(Parameter.IU_SELECTED_CODEC))
                .isEqualTo(selected(call, BSSAP));
    }

    @Test
    void aRelayReconfiguresARabOnlyForAnotherCodec() {
        Signal forDefault = anchorsRelocationRequest(amr(1, null));
        Signal forPreferred =
                with(anchorsRelocationRequest(amrWb(1, null)), Parameter.RAB_CONFIGURATION_INDICATOR, true);

        assertThat(summary(relaying(forDefault, 6, 10, 6).rabAtRns())).isEqualTo("10 at 12650");
        assertThat(summary(relaying(forPreferred, 10, 10, 6).rabAtRns())).isEqualTo("null at 23850");
        assertThat(summary(relaying(forPreferred, 6, 10, 6).rabAtRns())).isEqualTo("10 at 23850");
        assertThat(summary(relaying(forPreferred, 14, 14, 6).rabAtRns()))
                .as("a codec without a row")
                .isEqualTo("null at 23850");
        assertThat(relaying(forDefault, 6, 6, 10).rabAtRns().parameters())
                .isEqualTo(amr(1, null).parameters());
        assertThat(selected(relaying(forDefault, 6, 6, 10), RANAP)).isEqualTo(new Codec(6, Octets.of(0x80, 0x80, 1)));
        assertThat(summary(firstRab(relaying(forPreferred, 10, 10, 6).relocationRequest(ANCHOR))))
                .isEqualTo("6 at 12200");
    }

    @Test
    void aRelayObeysTheListAndTheOrderOfAnAssignment() {
        Call call = Call.in(RNC).down(anchorsRelocationRequest(amr(1, 6)));
        Signal listing = with(rabAssignment(amr(1, 6)), Parameter.IU_SUPPORTED_CODECS_LIST, utran(10, 6));
        Signal ordering = with(assignment("0108a101"), Parameter.IU_SELECTED_CODEC, new Codec(6, Octets.EMPTY));

        RabSetupOrModifyItem listed = call.assign(listing, RADIO, RANAP)
                .pdu()
                .get(RanapIe.RAB_SETUP_OR_MODIFY_LIST)
                .get(0);

        assertThat(listed.nasSynchronisationIndicator()).isEqualTo(10);
        assertThat(listed.parameters().maxSduSize()).isEqualTo(253);
        assertThat(summary(call.down(listing).down(ordering).rabAtRns())).isEqualTo("6 at 12200");
    }

    @Test
    void aRelayOffersItsBssTheAnchorsCodecsAndTellsOfItsChoice() {
        Signal request = anchorsHandoverRequest("0108a19101");
        List<Octets> list = List.of(Octets.of(0x09, 1), Octets.of(0x00), Octets.of(0x03, 2, 0), Octets.of(0x07));
        Call call = Call.in(CELL).down(with(request, Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR, list));
        Signal acknowledge = bssAcknowledges("21", "830200");
        Signal ordering = with(assignment("0108a19101"), Parameter.AOIP_SELECTED_CODEC_TARGET, Octets.of(0x03));

        assertThat(hex(call.handoverRequest(RADIO), Ie.SPEECH_CODEC_LIST)).isEqualTo("80830200");
        assertThat(hex(call.assign(ordering, RADIO, BSSAP), Ie.SPEECH_CODEC_LIST))
                .isEqualTo("83ff57");
        assertThat(call.tell(Step.ACKNOWLEDGE, acknowledge, ANCHOR, BSSAP, request)
                        .parameters()
                        .get(Parameter.AOIP_SELECTED_CODEC_TARGET))
                .isEqualTo(Octets.of(0x03, 2, 0));
        assertThat(Call.in(CELL)
                        .down(request)
                        .tell(Step.ACKNOWLEDGE, acknowledge, ANCHOR, BSSAP, request)
                        .parameters())
                .doesNotContain(Parameter.AOIP_SELECTED_CODEC_TARGET);
    }

    @ParameterizedTest
    @CsvSource({
        "01,, 01, 80",
        "21,, 21, 830200",
        "21, 038000, 21, 838000",
        ", 00, 01, 80",
        "01, 038000, 01, 80",
        ",,, 830200"
    })
    void theCoreIsToldOneCodec(String version, String inMap, String toldVersion, String toldCodec) {
        Signal request = assignmentOverIp("0108a101", "c3ff5780");
        Signal complete = with(
                bssmap(MessageType.ASSIGNMENT_COMPLETE, Ie.SPEECH_VERSION, version),
                Parameter.AOIP_SELECTED_CODEC_TARGET,
                inMap == null ? null : Octets.fromHex(inMap));

        Signal answer =
                Call.in(CELL).down(request).up(complete).tell(Step.ASSIGNMENT_COMPLETE, complete, CORE, BSSAP, request);

        assertThat(hex(answer, Ie.SPEECH_VERSION)).isEqualTo(toldVersion);
        assertThat(hex(answer, Ie.SPEECH_CODEC)).isEqualTo(toldCodec);
    }

    @ParameterizedTest
    @CsvSource({"6, 25, 840200", "10, 42, 8901"})
    void forAMobileInUmtsTheCoreIsToldTheCodecWithTheSameFrames(int onIu, String version, String codec) {
        Signal request = assignmentOverIp("010ac281a521", "890180843f07");
        Signal complete = with(
                bssmap(MessageType.ASSIGNMENT_COMPLETE), Parameter.IU_SELECTED_CODEC, new Codec(onIu, Octets.EMPTY));

        Signal answer =
                Call.in(RNC).down(request).up(complete).tell(Step.ASSIGNMENT_COMPLETE, complete, CORE, BSSAP, request);

        assertThat(List.of(hex(answer, Ie.SPEECH_VERSION), hex(answer, Ie.SPEECH_CODEC)))
                .containsExactly(version, codec);
    }

    @Test
    void aGeranClassmarkCallsForTheCodecsOfGeranIuMode() {
        Signal request = with(anchorsHandoverRequest("0108a101"), Parameter.GERAN_CLASSMARK, Octets.of(0x11, 0x22));
        Call utranOnly = Call.in(CELL).down(with(request, Parameter.IU_SUPPORTED_CODECS_LIST, utran(10, 6)));
        Call both = Call.in(CELL)
                .down(with(
                        request,
                        Parameter.IU_SUPPORTED_CODECS_LIST,
                        new SupportedCodecsList(utran(6).utran(), utran(2, 9).utran())));
        Call anchor = WIDEBAND.up(bssmap(MessageType.HANDOVER_FAILURE, Ie.GERAN_CLASSMARK, "1122"));

        assertThat(summary(utranOnly.rabAtRns())).isEqualTo("null at 12200");
        assertThat(selected(utranOnly, BSSAP).id()).isEqualTo(3);
        assertThat(summary(both.rabAtRns())).isEqualTo("null at 12650");
        assertThat(selected(both, BSSAP).id()).isEqualTo(9);
        assertThat(anchor.relocationRequest(RELAY)
                        .parameters()
                        .get(Parameter.IU_SUPPORTED_CODECS_LIST)
                        .geran())
                .extracting(Codec::id)
                .containsExactly(9, 3);
    }

    private static Call relaying(Signal request, int current, Integer... supported) {
        Signal listing = with(request, Parameter.IU_SUPPORTED_CODECS_LIST, utran(supported));
        return Call.in(RNC).down(with(listing, Parameter.IU_CURRENTLY_USED_CODEC, new Codec(current, Octets.EMPTY)));
    }

    private static Codec selected(Call call, AccessProtocol protocol) {
        return call.tell(Step.ACKNOWLEDGE, rnsAcknowledges(List.of(1), List.of()), ANCHOR, protocol, null)
                .parameters()
                .get(Parameter.IU_SELECTED_CODEC);
    }

    private static List<Integer> utranIds(Signal signal) {
        return RabLists.map(
                signal.parameters().get(Parameter.IU_SUPPORTED_CODECS_LIST).utran(), Codec::id);
    }

    private static String summary(RabSetupItem rab) {
        return rab.nasSynchronisationIndicator() + " at "
                + rab.parameters().maxBitrate().get(0);
    }
}
