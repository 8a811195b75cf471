package org.baton.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.Operation.FORWARD_ACCESS_SIGNALLING;
import static org.baton.map.Operation.PREPARE_HANDOVER;
import static org.baton.map.Operation.PREPARE_SUBSEQUENT_HANDOVER;
import static org.baton.map.Operation.PROCESS_ACCESS_SIGNALLING;
import static org.baton.map.Operation.SEND_END_SIGNAL;
import static org.baton.map.Tlv.hex;
import static org.baton.map.Tlv.tlv;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapCodecTest {
    private static final Plmn PLMN = Plmn.parse("262-042");
    private static final GlobalCellId CELL = new GlobalCellId(PLMN, 0x1234, 0x5678);
    private static final String CELL_OCTETS = "62224012345678";
    private static final RncId RNC = new RncId(PLMN, 0x1234, 77);
    private static final String RNC_OCTETS = "6222401234004d";
    private static final IsdnAddress NUMBER = IsdnAddress.international("4930123");
    private static final String NUMBER_OCTETS = "91940321f3";
    private static final String DETECT = "00011b";
    private static final Parameters SIGNAL =
            Parameters.EMPTY.with(Parameter.AN_APDU, new AccessSignal(AccessProtocol.BSSAP, hex(DETECT)));
    private static final String V3_SIGNAL = "0a0101" + tlv("04", DETECT);
    private static final String V2_SIGNAL = tlv("30", "0a0102", tlv("04", DETECT));

    @Test
    void prepareHandoverToUmts() {
        Parameters parameters = SIGNAL.toBuilder()
                .put(Parameter.CSG_SUBSCRIPTION_DATA_LIST, hex("3000"))
                .put(Parameter.ENCRYPTION_INFO, hex("22".repeat(18)))
                .put(Parameter.INTEGRITY_PROTECTION_INFO, hex("11".repeat(18)))
                .put(Parameter.IMSI, "262042123456789")
                .put(Parameter.MULTIPLE_BEARER_REQUESTED, true)
                .put(Parameter.TARGET_RNC_ID, RNC)
                .put(Parameter.HO_NUMBER_NOT_REQUIRED, true)
                .put(Parameter.RAB_ID, 200)
                .put(Parameter.RADIO_RESOURCE_LIST, List.of(new RadioResource(hex("010801"), 5)))
                .put(Parameter.EXTENSION_CONTAINER, Octets.EMPTY)
                .build();
        String fields = "0500" + tlv("81", RNC_OCTETS) + tlv("a2", V3_SIGNAL) + "8300" + tlv("84", "62022421436587f9")
                + tlv("85", "11".repeat(18)) + tlv("86", "22".repeat(18))
                + tlv("ab", tlv("30", "0403010801", "020105")) + "a800" + "8c0200c8" + "bf1f023000";
        assertArgument(PREPARE_HANDOVER, 3, parameters, tlv("a3", fields));
    }

    @Test
    void prepareHandoverResultForMulticall() {
        Parameters parameters = SIGNAL.with(Parameter.RELOCATION_NUMBER_LIST, List.of(new RelocationNumber(NUMBER, 2)))
                .with(Parameter.MULTICALL_BEARER_INFO, 7)
                .with(Parameter.SELECTED_UMTS_ALGORITHMS, new SelectedUmtsAlgorithms(hex("10"), hex("20")))
                .with(
                        Parameter.IU_AVAILABLE_CODECS_LIST,
                        List.of(new Codec(6, hex("95")), new Codec(10, Octets.EMPTY)));
        String fields = tlv("a1", tlv("30", tlv("04", NUMBER_OCTETS), "020102")) + tlv("a2", V3_SIGNAL) + "830107"
                + tlv("a5", "800110810120") + tlv("a8", "8102069582010a");
        assertResult(PREPARE_HANDOVER, 3, parameters, tlv("a3", fields));
    }

    @Test
    void prepareSubsequentHandover() {
        Parameters parameters = SIGNAL.with(Parameter.TARGET_MSC_NUMBER, NUMBER).with(Parameter.TARGET_RNC_ID, RNC);
        String fields = tlv("81", NUMBER_OCTETS) + tlv("82", RNC_OCTETS) + tlv("a3", V3_SIGNAL);
        assertArgument(PREPARE_SUBSEQUENT_HANDOVER, 3, parameters, tlv("a3", fields));
        assertResult(PREPARE_SUBSEQUENT_HANDOVER, 3, SIGNAL, tlv("a3", tlv("30", V3_SIGNAL)));
    }

    @ParameterizedTest
    @EnumSource(names = {"SEND_END_SIGNAL", "PROCESS_ACCESS_SIGNALLING", "FORWARD_ACCESS_SIGNALLING"})
    void signallingIsTaggedInVersion3AndBareInVersion2(Operation operation) {
        assertArgument(operation, 3, SIGNAL, tlv("a3", tlv("30", V3_SIGNAL)));
        assertArgument(operation, 2, SIGNAL, V2_SIGNAL);
    }

    @Test
    void forwardAccessSignallingSendsTag9BeforeTag8() {
        Parameters parameters = SIGNAL.with(Parameter.RANAP_SERVICE_HANDOVER, hex("40"))
                .with(Parameter.BSSMAP_SERVICE_HANDOVER, hex("01"))
                .with(Parameter.KEY_STATUS, KeyStatus.NEW);
        assertArgument(FORWARD_ACCESS_SIGNALLING, 3, parameters, tlv("a3", tlv("30", V3_SIGNAL), "820101890101880140"));
    }

    @Test
    void version2IsUntagged() {
        Parameters toCell = SIGNAL.with(Parameter.TARGET_CELL_ID, CELL);
        String cell = tlv("04", CELL_OCTETS);
        String number = tlv("04", NUMBER_OCTETS);
        assertArgument(
                PREPARE_HANDOVER,
                2,
                toCell.with(Parameter.HO_NUMBER_NOT_REQUIRED, true),
                tlv("30", cell, "0500", V2_SIGNAL));
        assertResult(PREPARE_HANDOVER, 2, SIGNAL.with(Parameter.HANDOVER_NUMBER, NUMBER), tlv("30", number, V2_SIGNAL));
        assertArgument(
                PREPARE_SUBSEQUENT_HANDOVER,
                2,
                toCell.with(Parameter.TARGET_MSC_NUMBER, NUMBER),
                tlv("30", cell, number, V2_SIGNAL));
        assertResult(PREPARE_SUBSEQUENT_HANDOVER, 2, SIGNAL, V2_SIGNAL);
    }

    @Test
    void encodingLeavesOutWhatTheVersionLacks() {
        assertThat(MapCodec.encodeArgument(PREPARE_HANDOVER, 2, SIGNAL.with(Parameter.IMSI, "00101123")))
                .isEqualTo(hex(tlv("30", V2_SIGNAL)));
    }

    @Test
    void version2CarriesNoRncNoRanapAndNoLongSignal() {
        assertThat(MapCodec.fitsVersion2(signal(AccessProtocol.BSSAP, 200).with(Parameter.TARGET_CELL_ID, CELL)))
                .isTrue();
        assertThat(MapCodec.fitsVersion2(SIGNAL.with(Parameter.TARGET_RNC_ID, RNC)))
                .isFalse();
        for (Parameters unfit : List.of(signal(AccessProtocol.BSSAP, 201), signal(AccessProtocol.RANAP, 9))) {
            assertThat(MapCodec.fitsVersion2(unfit)).isFalse();
            assertThatIllegalArgumentException().isThrownBy(() -> MapCodec.encodeArgument(SEND_END_SIGNAL, 2, unfit));
        }
        Octets tooLong = hex(tlv("30", "0a0102", tlv("04", "00".repeat(201))));
        assertError(MapError.UNEXPECTED_DATA_VALUE, () -> MapCodec.decodeArgument(SEND_END_SIGNAL, 2, tooLong));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anEmptyResultHasNoParameter(int version) {
        assertThat(MapCodec.encodeResult(SEND_END_SIGNAL, version, Parameters.EMPTY))
                .isNull();
        assertThat(MapCodec.decodeResult(SEND_END_SIGNAL, version, null)).isEqualTo(Parameters.EMPTY);
        assertThat(MapCodec.decodeResult(SEND_END_SIGNAL, version, hex("3000"))).isEqualTo(Parameters.EMPTY);
    }

    @Test
    void extensionsSurviveInTheirOwnOperationOnly() {
        String signal = tlv("30", V3_SIGNAL, tlv("30", Samples.PRIVATE_EXTENSION));
        String known = signal + tlv("a0", Samples.PRIVATE_EXTENSION);
        Octets element = hex(tlv("a3", known, "8201ff", tlv("bf8105", "0500")));
        Parameters read = MapCodec.decodeArgument(SEND_END_SIGNAL, 3, element);

        assertThat(read.get(Parameter.AN_APDU)).isEqualTo(SIGNAL.get(Parameter.AN_APDU));
        assertThat(MapCodec.encodeArgument(SEND_END_SIGNAL, 3, read)).isEqualTo(element);
        // There [2] would be taken for selectedGSM-Algorithm.
        assertThat(MapCodec.encodeArgument(PROCESS_ACCESS_SIGNALLING, 3, read)).isEqualTo(hex(tlv("a3", known)));
    }

    @Test
    void aSignalOfAnUnknownProtocolIsIgnored() {
        Octets element = hex(tlv("a3", tlv("30", "0a0103", tlv("04", DETECT)), "840101"));
        assertThat(MapCodec.decodeArgument(PROCESS_ACCESS_SIGNALLING, 3, element))
                .isEqualTo(Parameters.EMPTY.with(Parameter.SELECTED_RAB_ID, 1));
    }

    @ParameterizedTest
    @CsvSource({"00, OLD", "01, NEW", "02, OLD", "1f, OLD", "20, NEW"})
    void laterKeyStatusValuesHaveAMeaning(String contents, KeyStatus meaning) {
        assertThat(Parameter.KEY_STATUS.decode(hex(contents))).isEqualTo(meaning);
    }

    @Test
    void whatIsMissingIsDataMissing() {
        for (Operation operation : Operation.values()) {
            assertError(MapError.DATA_MISSING, () -> MapCodec.decodeArgument(operation, 3, null));
        }
        assertError(MapError.DATA_MISSING, () -> MapCodec.decodeArgument(PREPARE_SUBSEQUENT_HANDOVER, 3, hex("a300")));
        assertError(MapError.DATA_MISSING, () -> MapCodec.decodeResult(PREPARE_SUBSEQUENT_HANDOVER, 2, null));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MapCodec.encodeArgument(PREPARE_SUBSEQUENT_HANDOVER, 3, SIGNAL))
                .withMessage("MAP v3 PrepareSubsequentHO-Arg needs targetMSC-Number");
    }

    @ParameterizedTest
    @CsvSource({
        "8105622240004d, targetRNCId",
        "80056222401234, targetCellId",
        "84026202, imsi",
        "840462f22421, imsi",
        "8404622f2421, imsi",
        "840462022a21, imsi",
        "8503112233, integrityProtectionInfo",
        "8c0100, rab-Id",
        "8c020100, rab-Id",
        "8c050100000001, rab-Id",
        "ab00, radioResourceList",
        "a2050a01010400, an-APDU",
        "9d020780, lcls-Negotiation"
    })
    void aValueOutsideItsTypeIsUnexpectedDataValue(String field, String name) {
        ThrowingCallable decoding = () -> MapCodec.decodeArgument(PREPARE_HANDOVER, 3, hex(tlv("a3", field)));
        assertError(MapError.UNEXPECTED_DATA_VALUE, decoding);
        assertThatThrownBy(decoding).hasMessageStartingWith("MAP " + name + " at offset 4: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "91f121", "911f21", "9c21", "91111111111111111111"})
    void aMalformedNumberIsUnexpectedDataValue(String contents) {
        assertError(MapError.UNEXPECTED_DATA_VALUE, () -> Parameter.HANDOVER_NUMBER.decode(hex(contents)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3000",
                "a3028200",
                "a302a100",
                "a30483008300",
                "a303830100",
                "a3028c00",
                "a305a2030a0101",
                "a304ab023000",
                "a3058300",
                "a30000"
            })
    void aWrongStructureIsMistyped(String element) {
        assertThatThrownBy(() -> MapCodec.decodeArgument(PREPARE_HANDOVER, 3, hex(element)))
                .isExactlyInstanceOf(DecodeException.class);
    }

    private static Parameters signal(AccessProtocol protocol, int length) {
        return Parameters.EMPTY.with(Parameter.AN_APDU, new AccessSignal(protocol, Octets.wrap(new byte[length])));
    }

    private static void assertArgument(Operation operation, int version, Parameters parameters, String element) {
        assertThat(MapCodec.encodeArgument(operation, version, parameters)).isEqualTo(hex(element));
        assertThat(MapCodec.decodeArgument(operation, version, hex(element))).isEqualTo(parameters);
    }

    private static void assertResult(Operation operation, int version, Parameters parameters, String element) {
        assertThat(MapCodec.encodeResult(operation, version, parameters)).isEqualTo(hex(element));
        assertThat(MapCodec.decodeResult(operation, version, hex(element))).isEqualTo(parameters);
    }

    private static void assertError(MapError error, ThrowingCallable decoding) {
        assertThatThrownBy(decoding)
                .isInstanceOfSatisfying(
                        MapDataException.class, e -> assertThat(e.error()).isEqualTo(error));
    }
}
