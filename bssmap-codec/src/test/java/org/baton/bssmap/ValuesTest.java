package org.baton.bssmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final Plmn PLMN = Plmn.parse("001-01");

    @Test
    void causes() {
        codes(Ie.CAUSE, "0a", Cause.REVERSION_TO_OLD_CHANNEL);
        codes(Ie.CAUSE, "9001", new Cause(0x9001));
        assertThat(Cause.byName("no-radio-resource-available")).isEqualTo(new Cause(0x21));
        assertThat(Cause.byName("O&M Intervention")).isEqualTo(new Cause(0x07));
        assertThat(Cause.byName("no such cause")).isNull();
        assertThat(new Cause(0x0C).name()).isEqualTo("Better cell");
        assertThat(new Cause(0x7F).name()).isEqualTo("0x7f");
        assertThat(Cause.all()).hasSameSizeAs(Cause.class.getFields()).allMatch(c -> c.equals(Cause.byName(c.name())));
    }

    @Test
    void everyCellIdentifierForm() {
        codes(Ie.CELL_IDENTIFIER, "0000f11001020304", new CellIdentifier.Cgi(PLMN, 0x0102, 0x0304));
        codes(Ie.CELL_IDENTIFIER, "0101020304", new CellIdentifier.LacCi(0x0102, 0x0304));
        codes(Ie.CELL_IDENTIFIER, "020304", new CellIdentifier.Ci(0x0304));
        codes(Ie.CELL_IDENTIFIER, "03", new CellIdentifier.NoCell());
        codes(Ie.CELL_IDENTIFIER, "0400f1100102", new CellIdentifier.Lai(PLMN, 0x0102));
        codes(Ie.CELL_IDENTIFIER, "050102", new CellIdentifier.Lac(0x0102));
        codes(Ie.CELL_IDENTIFIER, "06", new CellIdentifier.WholeBss());
        codes(Ie.CELL_IDENTIFIER, "0800f11001020fff", new CellIdentifier.PlmnLacRnc(PLMN, 0x0102, 4095));
        codes(Ie.CELL_IDENTIFIER, "090fff", new CellIdentifier.Rnc(4095));
        codes(Ie.CELL_IDENTIFIER, "0a01020fff", new CellIdentifier.LacRnc(0x0102, 4095));
        codes(Ie.CELL_IDENTIFIER, "0b00f11001020506", new CellIdentifier.Sai(PLMN, 0x0102, 0x0506));
        codes(Ie.CELL_IDENTIFIER, "0c01020fff0304", new CellIdentifier.UtranCell(0x0102, 4095, 0x0304));
    }

    @Test
    void cellIdentifierLists() {
        codes(
                Ie.CELL_IDENTIFIER_LIST,
                "0200010002",
                CellIdentifierList.of(new CellIdentifier.Ci(1), new CellIdentifier.Ci(2)));
        codes(Ie.CELL_IDENTIFIER_LIST, "06", CellIdentifierList.of(new CellIdentifier.WholeBss()));
        codes(Ie.CELL_IDENTIFIER_LIST, "03", CellIdentifierList.of());
        codes(
                Ie.CELL_IDENTIFIER_LIST,
                "04" + "00f1100007" + "0011000007",
                CellIdentifierList.of(
                        new CellIdentifier.Lai(PLMN, 7), new CellIdentifier.Lai(Plmn.parse("001-001"), 7)));
    }

    @Test
    void channelTypes() {
        List<SpeechVersion> versions = List.of(SpeechVersion.FR_AMR, SpeechVersion.EFR, SpeechVersion.HR);
        codes(Ie.CHANNEL_TYPE, "010aa19105", new ChannelType.Speech(ChannelType.FULL_RATE_PREFERRED, versions));
        codes(Ie.CHANNEL_TYPE, "040fa19105", new ChannelType.Speech(ChannelType.ANY_RATE, versions, true));
        codes(Ie.CHANNEL_TYPE, "020810", new ChannelType.Data(ChannelType.FULL_RATE, true, 0x10));
        codes(Ie.CHANNEL_TYPE, "0223d608", new ChannelType.Data(0x23, false, 0x16, Octets.of(8)));
        codes(Ie.CHANNEL_TYPE, "030100", new ChannelType.Signalling(ChannelType.SDCCH));
    }

    @ParameterizedTest
    @CsvSource({
        "020810,9600",
        "020850,12000",
        "020858,14500",
        "020840,12000",
        "020940,6000",
        "020814,600",
        "022354,48000",
        "02351f,64000",
        "02083f,0"
    })
    void aDataRateDependsOnTransparencyAndSlots(String hex, int bitRate) {
        assertThat(((ChannelType.Data) Ie.CHANNEL_TYPE.decode(Octets.fromHex(hex))).bitRate())
                .isEqualTo(bitRate);
    }

    @Test
    void codecs() {
        codes(
                Ie.SPEECH_CODEC_LIST,
                "830257" + "92" + "8901" + "5ffd80",
                SpeechCodecList.of(
                        new SpeechCodec(SpeechCodec.FR_AMR, SpeechCodec.FI, 0x5702),
                        new SpeechCodec(SpeechCodec.GSM_EFR, SpeechCodec.FI | SpeechCodec.TF, 0),
                        new SpeechCodec(SpeechCodec.FR_AMR_WB, SpeechCodec.FI, 1),
                        new SpeechCodec(SpeechCodec.CS_DATA, SpeechCodec.PI | SpeechCodec.TF, 0x80)));
    }

    @Test
    void addresses() throws UnknownHostException {
        codes(Ie.AOIP_ADDRESS, "c00002010fa0", new AoipAddress(InetAddress.getByName("192.0.2.1"), 4000));
        codes(
                Ie.AOIP_ADDRESS,
                "20010db8" + "00".repeat(11) + "010fa0",
                new AoipAddress(InetAddress.getByName("2001:db8::1"), 4000));

        Octets mapped = Octets.fromHex("00".repeat(10) + "ffffc00002010fa0");
        assertThat(Ie.AOIP_ADDRESS.encode(Ie.AOIP_ADDRESS.decode(mapped))).isEqualTo(mapped);
    }

    @Test
    void smallValues() {
        codes(Ie.IMSI, "0910101032547698", "001010123456789");
        codes(Ie.IMSI, "01101010325476f8", "00101012345678");
        codes(Ie.PRIORITY, "45", new Priority(1, true, false, true));
        codes(Ie.PRIORITY, "3a", new Priority(14, false, true, false));
        codes(Ie.CALL_IDENTIFIER, "040302f1", 0xF1020304);
        codes(Ie.CALL_IDENTIFIER_LIST, "0100000000010000", List.of(1, 256));
        codes(Ie.ENCRYPTION_INFORMATION, "01", EncryptionInformation.NONE);
        codes(Ie.SELECTED_PLMN_ID, "00f110", PLMN);
        assertThat(Ie.CIRCUIT_IDENTITY_CODE.decode(Octets.of(0x01, 0x3F)))
                .returns(9, CircuitIdentityCode::multiplex)
                .returns(31, CircuitIdentityCode::timeslot);
    }

    @ParameterizedTest
    @CsvSource({
        "0x04, 90, needs 1 octets",
        "0x05, 07, discriminator 7 is reserved",
        "0x05, 0000f1100102, needs 1 octets",
        "0x1a, 02000100, needs 1 octets",
        "0x08, f401020304, identity type 4 is not IMSI",
        "0x08, 09a0, digit 3 is not decimal",
        "0x08, 091010103254769810, not 17",
        "0x0b, 0108a1, needs 1 octets",
        "0x0b, 020890, needs 1 octets",
        "0x0b, 070800, indicator 7 is reserved",
        "0x7c, c0000201, not 4",
        "0x7d, 8085, codec type 5 is not defined",
        "0x7e, 8f03, extended codec type 3 is not defined",
        "0x7f, 0102030405, takes 4 octets",
        "0x80, 0100000002, needs 1 octets",
    })
    void malformedValuesAreRefused(int id, String hex, String reason) {
        Ie<?> ie = Ie.byId(id);

        assertThatThrownBy(() -> ie.decode(Octets.fromHex(hex)))
                .isInstanceOf(DecodeException.class)
                .hasMessageContainingAll(ie.name(), reason);
    }

    @Test
    void whatTheWireCannotHoldIsRefusedAtOnce() {
        List<Runnable> attempts = List.of(
                () -> new Cause(0x80),
                () -> new Cause(-1),
                () -> new CellIdentifier.Ci(0x10000),
                () -> CellIdentifierList.of(new CellIdentifier.Ci(1), new CellIdentifier.Lac(1)),
                () -> new Priority(16, false, false, false),
                () -> new ChannelType.Speech(ChannelType.FULL_RATE, List.of()),
                () -> new SpeechCodec(SpeechCodec.GSM_FR, SpeechCodec.FI, 1),
                () -> new Element(Ie.KC128.id(), Octets.of(1)),
                () -> new Element(256, Octets.EMPTY),
                () -> Ie.IMSI.encode("00101x"),
                () -> Ie.CHOSEN_CHANNEL.encode(256));

        assertThat(attempts)
                .allSatisfy(attempt -> assertThatIllegalArgumentException().isThrownBy(attempt::run));
    }

    private static <T> void codes(Ie<T> ie, String hex, T value) {
        assertThat(ie.decode(Octets.fromHex(hex))).isEqualTo(value);
        assertThat(ie.encode(value).hex()).isEqualTo(hex);
    }
}
