package org.baton.map.tcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.Tlv.hex;
import static org.baton.map.Tlv.tlv;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.tcap.DialoguePortion.Request;
import org.baton.map.tcap.DialoguePortion.Response;
import org.baton.map.tcap.TcapMessage.Abort;
import org.baton.map.tcap.TcapMessage.Begin;
import org.baton.map.tcap.TcapMessage.Continue;
import org.baton.map.tcap.TcapMessage.End;
import org.baton.map.tcap.TcapMessage.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TcapCodecTest {
    private static final Octets OURS = hex("0a0b0c0d");
    private static final Octets THEIRS = hex("77");
    private static final String OTID = "48040a0b0c0d";
    private static final String DTID = "490177";
    private static final ApplicationContext V3 = ApplicationContext.handoverControl(3);
    private static final String VERSION = "80020780";
    private static final String V3_NAME = "a109060704000001000b03";

    @Test
    void aDialogueFromBeginToEnd() {
        assertCoding(
                new Begin(OURS, Request.of(V3), List.of(Component.invoke(127, 68, hex("a3020500")))),
                tlv("62", OTID, portion(tlv("60", VERSION, V3_NAME)), tlv("6c", "a10a02017f020144a3020500")));
        assertCoding(
                new Continue(OURS, THEIRS, Response.accept(V3), List.of(Component.result(-128, 68, hex("a300")))),
                tlv(
                        "65",
                        OTID,
                        DTID,
                        portion(tlv("61", VERSION, V3_NAME, "a203020100a305a103020100")),
                        tlv("6c", "a20a0201803005020144a300")));
        assertCoding(
                new End(
                        THEIRS,
                        null,
                        List.of(
                                Component.result(2, 29, null),
                                Component.error(3, 35),
                                Component.reject(null, Problem.MISTYPED_ARGUMENT))),
                tlv("64", DTID, tlv("6c", "a203020102", "a306020103020123", "a4050500810102")));
    }

    @Test
    void abortsOfTheTransactionAndOfTheDialogue() {
        assertCoding(Abort.byProvider(THEIRS, AbortCause.UNRECOGNIZED_TRANSACTION_ID), tlv("67", DTID, "4a0101"));
        assertCoding(Abort.byUser(THEIRS, null), tlv("67", DTID));
        assertCoding(
                Abort.byUser(THEIRS, Response.contextNotSupported(V3)),
                tlv("67", DTID, portion(tlv("61", VERSION, V3_NAME, "a203020101a305a103020102"))));
    }

    @ParameterizedTest
    @CsvSource({
        "USER_SPECIFIC_REASON, 8000",
        "USER_RESOURCE_LIMITATION, 8100",
        "LONG_TERM_RESOURCE_LIMITATION, 820101",
        "HANDOVER_CANCELLATION, 830100",
        "CALL_RELEASE, 830103",
        "REMOTE_OPERATIONS_FAILURE, 830106"
    })
    void mapUserAbort(MapAbort.User reason, String choice) {
        assertCoding(Abort.byUser(THEIRS, reason.toDialogue()), abort(mapPdu(tlv("a4", choice))));
        assertThat(MapAbort.from(reason.toDialogue())).isEqualTo(reason);
    }

    @Test
    void mapProviderAbortAndRefusal() {
        DialoguePortion abort = MapAbort.Provider.INVALID_PDU.toDialogue();
        DialoguePortion refusal = MapRefusal.INVALID_ORIGINATING_REFERENCE.toDialogue(V3);

        assertCoding(Abort.byUser(THEIRS, abort), abort(mapPdu("a5030a0101")));
        assertThat(refusal.userInformation()).isEqualTo(hex(mapPdu("a3030a0102")));
        assertThat(MapAbort.from(abort)).isEqualTo(MapAbort.Provider.INVALID_PDU);
        assertThat(MapRefusal.from(refusal)).isEqualTo(MapRefusal.INVALID_ORIGINATING_REFERENCE);
        assertThat(MapAbort.from(refusal)).isNull();
    }

    @Test
    void anAbortReasonIsFoundAmongOtherItemsOrNotAtAll() {
        String foreign = tlv("28", "06022a03", "810100");

        assertThat(MapAbort.from(
                        decode(abort(foreign + mapPdu("a4058301013000"))).dialogue()))
                .isEqualTo(MapAbort.User.RADIO_CHANNEL_RELEASE);
        assertThat(MapAbort.from(decode(abort(mapPdu("a403830163"))).dialogue()))
                .isNull();
        assertThat(MapAbort.from(decode(abort("0500")).dialogue())).isNull();
    }

    @Test
    void theProtocolVersionMayBeLeftOut() {
        assertThat(decode(tlv("62", OTID, portion(tlv("60", V3_NAME)))).dialogue())
                .isEqualTo(Request.of(V3));
    }

    @Test
    void userInformationThatMakesNoSenseIsCarried() {
        assertCoding(
                new Begin(OURS, new Request(V3, hex("0402dead")), List.of()),
                tlv("62", OTID, portion(tlv("60", VERSION, V3_NAME, "be040402dead"))));
    }

    @Test
    void aResultMayNameItsOperationAndNoMore() {
        assertCoding(
                new End(THEIRS, null, List.of(new Component.ReturnResult(1, true, Code.local(29), null))),
                tlv("64", DTID, tlv("6c", "a208020101300302011d")));
    }

    @Test
    void aContextKnowsItsVersion() {
        assertThat(V3).hasToString("0.4.0.0.1.0.11.3");
        assertThat(ApplicationContext.handoverControl(1).handoverControlVersion())
                .isEqualTo(1);
        assertThat(new ApplicationContext(hex("04000001000103")).isHandoverControl())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a10702020100020144",
                "a1050201010200",
                "a1080201012203020144",
                "a10a02010102014405000500",
                "a503020101",
                "a103020101",
                "a406020101810163",
                "a3050201010600",
                "a2050201013000"
            })
    void aMalformedComponentIsRefused(String component) {
        assertThatThrownBy(() -> decode(tlv("64", DTID, tlv("6c", component)))).isInstanceOf(DecodeException.class);
    }

    @Test
    void aLyingLengthCannotHideInAPrimitiveElement() {
        String lie = "06847fffffff";
        for (String portion : List.of(portion(tlv("60", tlv("81", lie))), tlv("6c", tlv("81", "020101", lie)))) {
            assertThatThrownBy(() -> decode(tlv("62", OTID, portion)))
                    .isInstanceOf(DecodeException.class)
                    .hasMessageEndingWith("a primitive element stands for a constructed one");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "620a48844000000001020304, BEGIN, , ",
        "627f48040a0b0c0d6b, BEGIN, 0a0b0c0d, ",
        "658048010a4901776c7f, CONTINUE, 0a, 77",
        "65847fffffff48010a490177, CONTINUE, 0a, 77",
        "650a48050102030405490177, CONTINUE, , 77",
        "6405490177ff00, END, , 77",
        "660348010a, , 0a, ",
        "62ff, BEGIN, , ",
        "62, , , "
    })
    void theIdsOfADamagedMessageAreSalvaged(String message, Type type, String originating, String destination) {
        assertThatThrownBy(() -> decode(message)).isInstanceOf(DecodeException.class);
        assertThat(TcapCodec.salvage(hex(message)))
                .isEqualTo(new TransactionPortion(
                        type,
                        originating == null ? null : hex(originating),
                        destination == null ? null : hex(destination)));
    }

    private static String portion(String apdu) {
        return tlv("6b", tlv("28", "060700118605010101", tlv("a0", apdu)));
    }

    private static String mapPdu(String pdu) {
        return tlv("28", "060704000001010101", tlv("a0", pdu));
    }

    private static String abort(String userInformation) {
        return tlv("67", DTID, portion(tlv("64", "800100", tlv("be", userInformation))));
    }

    private static TcapMessage decode(String message) {
        return TcapCodec.decode(hex(message));
    }

    private static void assertCoding(TcapMessage message, String octets) {
        assertThat(TcapCodec.encode(message)).isEqualTo(hex(octets));
        assertThat(decode(octets)).isEqualTo(message);
    }
}
