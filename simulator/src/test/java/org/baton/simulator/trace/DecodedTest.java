package org.baton.simulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.simulator.trace.Samples.PART_OF_A_KEY;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTest {
    private static final Transfer BEGIN =
            Samples.sccp(2, 3, new SccpMessage.Udt(1, Samples.MSC, Samples.MSC, Samples.prepareHandover(3)));
    private static final Map<Layer, Octets> WITH_KEYS = Map.of(
            Layer.BSSAP, Samples.handoverRequest(),
            Layer.RANAP, Samples.relocationRequest(),
            Layer.TCAP, Samples.prepareHandover(2),
            Layer.SCCP, BEGIN.data(),
            Layer.M3UA, m3ua(BEGIN));

    @Test
    void opensEveryLayerDownToTheElements() {
        Decoded decoded = Decoded.of(Layer.M3UA, m3ua(BEGIN), Keys.SHOWN);

        assertThat(decoded.faults()).isEmpty();
        assertThat(decoded.message()).isEqualTo("DATA");
        assertThat(decoded.tree().render().lines().map(String::strip))
                .containsSubsequence(
                        "SCCP: UDT",
                        "global title: 4912",
                        "TCAP: Begin",
                        "context: handoverControlContext-v3 (0.4.0.0.1.0.11.3)",
                        "invoke: prepareHandover (68)",
                        "BSSAP: HANDOVER REQUEST",
                        "permitted: A5/1, A5/3",
                        "key: " + Samples.KC,
                        "PLMN: 001-01",
                        "Cause: Better cell (0x0c)",
                        "ciphering key: " + Samples.CK,
                        "imsi: 001010000000001",
                        "permitted algorithms: UIA1",
                        "permitted algorithms: UEA1");
    }

    @Test
    void hidesEveryKeyOnRequest() {
        WITH_KEYS.forEach((layer, pdu) -> {
            assertThat(Decoded.of(layer, pdu, Keys.SHOWN).tree().render()).matches(PART_OF_A_KEY);
            assertThat(Decoded.of(layer, pdu, Keys.HIDDEN).tree().render()).doesNotMatch(PART_OF_A_KEY);
        });
    }

    @Test
    void hidesKeysInAMessageThatIsCutShort() {
        WITH_KEYS.forEach((layer, pdu) -> {
            for (int length = 0; length < pdu.length(); length++) {
                Decoded cut = Decoded.of(layer, pdu.slice(0, length), Keys.HIDDEN);
                assertThat(cut.ok()).isFalse();
                assertThat(cut.tree().render()).doesNotMatch(PART_OF_A_KEY);
                assertThat(KeyBlanker.blank(layer, pdu.slice(0, length)).hex()).doesNotMatch(PART_OF_A_KEY);
            }
        });
    }

    @Test
    void countsANestedFaultFromTheFirstOctet() {
        // HANDOVER FAILURE with an empty Cause, which is the last thing in the PDU.
        Octets sccp = Samples.sccp(1, 2, new SccpMessage.Dt1(1, false, Octets.fromHex("0003160400")))
                .data();
        Octets pdu = m3ua(new Transfer(1, 2, Transfer.SCCP, 0, sccp));

        Decoded decoded = Decoded.of(Layer.M3UA, pdu, Keys.SHOWN);

        assertThat(decoded.faults()).map(DecodeException::offset).containsExactly(pdu.length());
        assertThat(decoded.tree().find("BSSAP").value()).isEqualTo("HANDOVER FAILURE");
    }

    @Test
    void saysWhySccpDataIsNotReadableButDoesNotBlameSccp() {
        Octets cut = Samples.prepareHandover(3).slice(0, 20);
        Octets pdu = Samples.sccp(1, 2, new SccpMessage.Udt(0, Samples.MSC, Samples.MSC, cut))
                .data();

        Decoded decoded = Decoded.of(Layer.SCCP, pdu, Keys.SHOWN);

        assertThat(decoded.ok()).isTrue();
        assertThat(decoded.tree().find("not readable").value()).startsWith("TCAP at offset " + (pdu.length() - 19));
    }

    @ParameterizedTest
    @CsvSource({
        "0305, SETUP",
        "8345, SETUP",
        "738118, HOLD",
        "0524, CM SERVICE REQUEST",
        "062b, HANDOVER COMMAND",
        "0500,"
    })
    void namesLayer3Messages(String hex, String name) {
        assertThat(Nas.name(Octets.fromHex(hex))).isEqualTo(name);
    }

    @Test
    void damageNeverThrows() {
        Random random = new Random(1);
        for (Layer layer : List.of(Layer.BSSAP, Layer.RANAP, Layer.TCAP, Layer.SCCP, Layer.M3UA)) {
            for (int i = 0; i < 500; i++) {
                byte[] bytes = WITH_KEYS.get(layer).toByteArray();
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                Decoded decoded = Decoded.of(layer, Octets.wrap(bytes), Keys.HIDDEN);
                assertThat(decoded.faults()).allMatch(fault -> fault.offset() <= bytes.length);
                assertThat(KeyBlanker.blank(layer, Octets.wrap(bytes)).length()).isEqualTo(bytes.length);
            }
        }
    }

    private static Octets m3ua(Transfer transfer) {
        return M3uaCodec.encodeData(null, null, new ProtocolData(transfer, 0, 0));
    }
}
