package org.baton.sigtran.m3ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class M3uaCodecTest {
    @Provide
    Arbitrary<M3uaMessage> messages() {
        Arbitrary<Octets> values =
                Arbitraries.bytes().array(byte[].class).ofMaxSize(21).map(Octets::wrap);
        Arbitrary<Parameter> parameters = Combinators.combine(
                        Arbitraries.integers().between(0, 0xFFFF), values)
                .as(Parameter::new);
        Arbitrary<Integer> octet = Arbitraries.integers().between(0, 255);
        return Combinators.combine(octet, octet, parameters.list().ofMaxSize(5)).as(M3uaMessage::new);
    }

    @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void anyMessageSurvivesARoundTrip(@ForAll("messages") M3uaMessage message) {
        Octets octets = M3uaCodec.encode(message);
        assertThat(octets.length() % 4).isZero();
        assertThat(M3uaCodec.decode(octets)).isEqualTo(message);
    }

    @Property(seed = "2", tries = 500, edgeCases = EdgeCasesMode.NONE)
    void damageGivesOnlyADecodeException(
            @ForAll("messages") M3uaMessage message, @ForAll @IntRange(max = 200) int at, @ForAll byte value) {
        byte[] bytes = M3uaCodec.encode(message).toByteArray();
        bytes[at % bytes.length] = value;
        Throwable thrown = catchThrowable(() -> M3uaCodec.decode(Octets.wrap(bytes)));
        assertThat(thrown == null || thrown instanceof DecodeException)
                .as("%s", thrown)
                .isTrue();
    }

    @Property(seed = "3", tries = 300)
    void bothWaysToEncodeDataAgree(@ForAll int opc, @ForAll int context, @ForAll byte[] data) {
        ProtocolData protocolData = new ProtocolData(new Transfer(opc, 2, 3, 4, Octets.wrap(data)), 2, 1);
        M3uaMessage message = M3uaMessage.of(
                MessageKind.DATA,
                Parameter.of(Parameter.NETWORK_APPEARANCE, 9),
                Parameter.of(Parameter.ROUTING_CONTEXT, context),
                protocolData.toParameter());
        assertThat(M3uaCodec.encodeData(9, context, protocolData)).isEqualTo(M3uaCodec.encode(message));
        assertThat(ProtocolData.from(protocolData.toParameter())).isEqualTo(protocolData);
    }

    @Test
    void theShortCutForDataAgreesWithTheDecoderWhateverOctetChanges() {
        Transfer transfer = new Transfer(100, 200, Transfer.SCCP, 7, Octets.of(1, 2, 3, 4, 5));
        for (Integer context : new Integer[] {null, 100}) {
            Octets sound = M3uaCodec.encodeData(null, context, new ProtocolData(transfer, 2, 0));
            assertThat(M3uaCodec.decodeData(sound)).isEqualTo(new M3uaCodec.Data(context, transfer));
            for (int change = 0; change < 256 * sound.length(); change++) {
                byte[] changed = sound.toByteArray();
                changed[change / 256] = (byte) change;
                M3uaCodec.Data data = M3uaCodec.decodeData(Octets.wrap(changed));
                if (data != null) {
                    M3uaMessage whole = M3uaCodec.decode(Octets.wrap(changed));
                    Parameter named = whole.find(Parameter.ROUTING_CONTEXT);
                    assertThat(whole.kind()).isEqualTo(MessageKind.DATA);
                    assertThat(data.routingContext()).isEqualTo(named == null ? null : named.number());
                    assertThat(data.transfer())
                            .isEqualTo(ProtocolData.from(whole.find(Parameter.PROTOCOL_DATA))
                                    .transfer());
                }
            }
        }
    }

    @Test
    void dataIsLaidOutAsTheRfcSays() {
        ProtocolData data = new ProtocolData(new Transfer(200, 201, 3, 7, Octets.of(0xAB)), 2, 0);
        assertThat(M3uaCodec.encodeData(null, 5, data).hex())
                .isEqualTo("0100010100000024" + "0006000800000005" + "02100011000000c8000000c903020007ab000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"010003030000000d00090005aa", "010003030000000d00090005aa000000"})
    void theLastPaddingMayBeLeftOutOrUncounted(String hex) {
        assertThat(M3uaCodec.decode(Octets.fromHex(hex)).parameters())
                .containsExactly(new Parameter(9, Octets.of(0xAA)));
    }

    @ParameterizedTest
    @CsvSource({"0200030100000008,0", "010003017fffffff,4", "010003010000000c00110000,12", "010003010000000c0011ffff,12"
    })
    void anErrorNamesTheOffset(String hex, int offset) {
        assertThatThrownBy(() -> M3uaCodec.decode(Octets.fromHex(hex)))
                .hasMessageStartingWith("M3UA at offset " + offset);
    }

    @ParameterizedTest
    @CsvSource({"185,185", "0-23-1,185", "' 0.23.1 ',185", "7-255-7,16383", "16777215,16777215"})
    void aPointCodeIsANumberOrThreeFields(String text, int expected) {
        assertThat(PointCode.parse(text)).isEqualTo(expected);
        assertThat(PointCode.parse(PointCode.format(expected))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "8-0-0", "0-256-0", "1-2", "16777216", "99999999999"})
    void anythingElseIsNoPointCode(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PointCode.parse(text))
                .withMessageContaining("3-8-3");
    }
}
