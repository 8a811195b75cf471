package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.map.AccessProtocol.BSSAP;
import static org.baton.map.AccessProtocol.RANAP;
import static org.baton.ranap.MessageType.CN_DEACTIVATE_TRACE;
import static org.baton.ranap.MessageType.CN_INVOKE_TRACE;
import static org.baton.ranap.MessageType.SECURITY_MODE_COMPLETE;
import static org.baton.ranap.MessageType.UE_SPECIFIC_INFORMATION_INDICATION;
import static org.baton.rules.RuledCall.beside;
import static org.baton.rules.RuledCall.bssmap;
import static org.baton.rules.RuledCall.element;
import static org.baton.rules.RuledCall.nas;
import static org.baton.rules.RuledCall.ranap;
import static org.baton.rules.RuledCall.signal;
import static org.baton.rules.RuledCall.value;
import static org.baton.rules.Towards.CORE;
import static org.baton.rules.Towards.RADIO;
import static org.baton.rules.Towards.RELAY;

import java.util.Collections;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.ranap.Criticality;
import org.baton.ranap.Imsi;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapIe;
import org.baton.ranap.SnaAccessInformation;
import org.baton.ranap.SnaAccessInformation.AuthorisedPlmn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of subscriber.yaml. */
class SubscriberTest {
    private static final String BSSMAP_SNA = "bssmap.SNA Access Information";
    private static final String RANAP_SNA = "ranap.SNA-Access-Information";

    // The IMEISV 3534560123456712.
    private static final String IMEISV = "5343651032547621";
    private static final String MOBILE_IDENTITY = "3335540621436517f2";

    // Trace 0a0b0c, session 0x1234, at medium depth, on Iu and Uu.
    private static final String TRACE_LIST = "82030a0b0c" + "83021234" + "840101" + "85020490";
    private static final String TRACE_PARAMETERS = "401234220080";

    private static Signal bssmapCommonId(String sna) {
        return bssmap(
                MessageType.COMMON_ID, element(Ie.IMSI, "0910100000000010"), element(Ie.SNA_ACCESS_INFORMATION, sna));
    }

    private static Signal ranapCommonId(RanapIe<Octets> ie, String hex) {
        return signal(ranap(org.baton.ranap.MessageType.COMMON_ID)
                .add(RanapIe.PERMANENT_NAS_UE_ID, new Imsi("001010000000001"))
                .add(ie, Octets.fromHex(hex)));
    }

    private static Signal cnInvokeTrace(String identity) {
        return signal(ranap(CN_INVOKE_TRACE)
                .add(RanapIe.TRACE_REFERENCE, Octets.fromHex("0a0b0c"))
                .add(RanapIe.UE_ID, Octets.fromHex(identity))
                .add(RanapIe.TRACE_PROPAGATION_PARAMETERS, Octets.fromHex(TRACE_PARAMETERS)));
    }

    private static Signal traceOfNewLeg(RuledCall call, Towards towards, AccessProtocol protocol) {
        return call.send(Step.TRACE, Event.NEW_LEG, towards, protocol, null);
    }

    @ParameterizedTest
    @CsvSource({"0300f110, 000000f110", "0700f1100001ffff0362f224, 028000f110020001ffff0062f224"})
    void sharedNetworkAreasChangeTheirCoding(String inBssmap, String inRanap) {
        Signal onA = bssmapCommonId(inBssmap);
        Signal onIu = ranapCommonId(RanapIe.SNA_ACCESS_INFORMATION, inRanap);
        RuledCall fromA = new RuledCall().in(false).down(onA);
        RuledCall fromIu = new RuledCall().in(true).down(onIu);

        assertThat(value(fromA.pass(onA, RADIO, RANAP), RANAP_SNA)).isEqualTo(inRanap);
        assertThat(value(fromA.handOver(true, RADIO), RANAP_SNA)).isEqualTo(inRanap);
        assertThat(value(new RuledCall().take(fromA.handOver(true, RELAY), true), RANAP_SNA))
                .isEqualTo(inRanap);
        assertThat(value(fromIu.pass(onIu, RADIO, BSSAP), BSSMAP_SNA)).isEqualTo(inBssmap);
        assertThat(value(fromIu.handOver(false, RELAY), BSSMAP_SNA)).isEqualTo(inBssmap);
    }

    @ParameterizedTest
    @ValueSource(strings = {"04", "0200f1", "0400f11000", "0900f1100001"})
    void areasThatCannotBeReadCostNoHandover(String sna) {
        assertThat(value(new RuledCall().in(false).down(bssmapCommonId(sna)).handOver(true, RADIO), RANAP_SNA))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 200})
    void areasThatBssmapHasNoRoomForCostNoHandover(int count) {
        String many = new SnaAccessInformation(
                        List.of(new AuthorisedPlmn(RuledCall.PLMN, Collections.nCopies(count, 7))))
                .encode()
                .hex();
        RuledCall call = new RuledCall().in(true).down(ranapCommonId(RanapIe.SNA_ACCESS_INFORMATION, many));

        assertThat(value(call.handOver(false, RADIO), BSSMAP_SNA)).isNull();
        assertThat(value(call.handOver(true, RADIO), RANAP_SNA)).isEqualTo(many);
    }

    @ParameterizedTest
    @CsvSource({"40e0a5, 800200a5", "200080, 81020780", "6040a400abcd80, 800205a0810407abcd80"})
    void uesbiCrossesABssapDialogue(String inRanap, String inMap) {
        Signal commonId = ranapCommonId(RanapIe.UESBI_IU, inRanap);
        RuledCall anchor = new RuledCall().in(true).down(commonId);

        Signal request = anchor.handOver(false, RELAY);
        Signal forwarded = anchor.pass(commonId, RELAY, BSSAP);

        assertThat(value(request, "map.uesbi-Iu")).isEqualTo(inMap);
        assertThat(value(new RuledCall().down(request).in(false).handOver(true, RADIO), "ranap.UESBI-Iu"))
                .isEqualTo(inRanap);
        assertThat(value(new RuledCall().down(forwarded).pass(forwarded, RADIO, RANAP), "ranap.UESBI-Iu"))
                .isEqualTo(inRanap);
    }

    @Test
    void ueSpecificInformationIsKeptOrCarriedWhereBssapHasNoSuchMessage() {
        Signal indication = signal(ranap(UE_SPECIFIC_INFORMATION_INDICATION)
                .add(new ProtocolIe(RanapIe.UESBI_IU.id(), Criticality.IGNORE, Octets.fromHex("40e0a5"))));
        RuledCall call = new RuledCall()
                .in(false)
                .down(ranapCommonId(RanapIe.UESBI_IU, "40e0ff"))
                .down(indication);

        Signal onE = call.pass(indication, RELAY, BSSAP);

        assertThat(onE.name()).isEqualTo("COMMON ID");
        assertThat(value(onE, "map.uesbi-Iu")).isEqualTo("800200a5");
        assertThat(call.pass(indication, RELAY, RANAP).pdu()).isSameAs(indication.pdu());
        assertThat(call.pass(indication, RADIO, BSSAP)).isNull();
        assertThat(value(call.handOver(true, RADIO), "ranap.UESBI-Iu")).isEqualTo("40e0a5");
    }

    @Test
    void theImeisvIsLearntWhereverItPasses() {
        List<RuledCall> calls = List.of(
                new RuledCall().up(nas(BSSAP, "051909" + MOBILE_IDENTITY)),
                new RuledCall().up(nas(RANAP, "055909" + MOBILE_IDENTITY)),
                new RuledCall().up(ciphered("1709" + MOBILE_IDENTITY)),
                new RuledCall().up(ciphered("06321709" + MOBILE_IDENTITY)),
                new RuledCall().down(beside(nas(BSSAP, "0521"), Parameter.IMEISV, IMEISV)),
                new RuledCall().down(cnInvokeTrace("8008" + IMEISV)),
                new RuledCall().down(ranapCommonId(RanapIe.UESBI_IU, "47e0" + IMEISV)));

        assertThat(calls).allSatisfy(call -> {
            assertThat(value(call.in(false).handOver(false, RELAY), "map.imeisv"))
                    .isEqualTo(IMEISV);
            assertThat(value(call.in(true).handOver(true, RELAY), "map.imeisv")).isEqualTo(IMEISV);
        });
    }

    private static Signal ciphered(String contents) {
        return bssmap(MessageType.CIPHER_MODE_COMPLETE, element(Ie.LAYER_3_MESSAGE_CONTENTS, contents));
    }

    @Test
    void neitherAnImeiNorPartOfAnImeisvIsTakenForOne() {
        String response = "051909" + MOBILE_IDENTITY;
        RuledCall call = new RuledCall().up(nas(BSSAP, "0519083a35540621436507"));
        for (int length = 2; length < response.length(); length += 2) {
            call.up(nas(BSSAP, response.substring(0, length)))
                    .up(ciphered(("0632" + "17" + response.substring(4)).substring(0, length)));
        }

        assertThat(call.stored.has(StoredItem.IMEISV)).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aRelayIsSentAnImeisvThatItsRequestLacked(AccessProtocol dialogue) {
        Signal downlink = nas(dialogue, "0521");
        RuledCall call = new RuledCall().up(nas(dialogue, "051909" + MOBILE_IDENTITY));

        assertThat(value(call.pass(downlink, RELAY, dialogue), "map.imeisv")).isEqualTo(IMEISV);
        call.up(bssmap(MessageType.HANDOVER_REQUEST_ACKNOWLEDGE));
        assertThat(call.pass(downlink, RELAY, dialogue).parameters()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"01, 1709" + MOBILE_IDENTITY, "00, "})
    void aCoreThatAsksForTheImeisvOfAMobileInUmtsGetsTheKnownOne(String mode, String expected) {
        Signal command = bssmap(MessageType.CIPHER_MODE_COMMAND, element(Ie.CIPHER_RESPONSE_MODE, mode));
        RuledCall call = new RuledCall().up(nas(RANAP, "051909" + MOBILE_IDENTITY));

        Signal answer = call.send(Step.SECURITY_COMPLETE, signal(ranap(SECURITY_MODE_COMPLETE)), CORE, BSSAP, command);

        assertThat(value(answer, "bssmap.Layer 3 Message Contents")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2800010100000000f1, 0910100000000010",
        "4053436510325476f0, 3a35540621436507",
        "8008" + IMEISV + ", " + MOBILE_IDENTITY
    })
    void aTraceCrossesABssapDialogueWhole(String ueId, String mobileIdentity) {
        Signal onE = traceOfNewLeg(new RuledCall().down(cnInvokeTrace(ueId)), RELAY, BSSAP);

        Signal atRns = traceOfNewLeg(new RuledCall().down(onE), RADIO, RANAP);

        assertThat(value(onE, "map.tracePropagationList")).isEqualTo(TRACE_LIST);
        assertThat(value(onE, "bssmap.Mobile Identity")).isEqualTo(mobileIdentity);
        assertThat(value(atRns, "ranap.TraceReference")).isEqualTo("0a0b0c");
        assertThat(value(atRns, "ranap.UE-ID")).isEqualTo(ueId);
        assertThat(value(atRns, "ranap.TracePropagationParameters")).isEqualTo(TRACE_PARAMETERS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theListAloneOrdersATrace(boolean relocation) {
        Signal plain = beside(new RuledCall().in(relocation).handOver(true, RELAY), Parameter.IMEISV, IMEISV);
        RuledCall traced = new RuledCall().down(beside(plain, Parameter.TRACE_PROPAGATION_LIST, TRACE_LIST));
        RuledCall mscOnly = new RuledCall().down(beside(plain, Parameter.TRACE_PROPAGATION_LIST, "82030a0b0c860102"));

        Signal atRns = traceOfNewLeg(traced, RADIO, RANAP);

        assertThat(value(atRns, "ranap.TracePropagationParameters")).isEqualTo(TRACE_PARAMETERS);
        assertThat(value(atRns, "ranap.UE-ID")).isEqualTo("8008" + IMEISV);
        assertThat(traceOfNewLeg(mscOnly, RADIO, RANAP)).isNull();
    }

    @Test
    void aDeactivatedTraceIsNotPropagated() {
        RuledCall call = new RuledCall().in(true).down(cnInvokeTrace("8008" + IMEISV));
        assertThat(value(call.handOver(true, RELAY), "map.tracePropagationList"))
                .isEqualTo(TRACE_LIST);

        call.down(signal(ranap(CN_DEACTIVATE_TRACE).add(RanapIe.TRACE_REFERENCE, Octets.fromHex("0a0b0c"))));

        assertThat(value(call.handOver(true, RELAY), "map.tracePropagationList"))
                .isNull();
    }
}
