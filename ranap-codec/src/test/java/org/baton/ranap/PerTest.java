package org.baton.ranap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PerTest {
    @ParameterizedTest
    @CsvSource({
        "256, 1, 16000000, 00ff",
        "257, 1, 16000000, 400100",
        "65537, 1, 16000000, 80010000",
        "1, 1, 16000000, 0000",
        "268435455, 0, 268435455, c00fffffff",
        "3, 1, 9, 20",
        "256, 1, 256, ff",
        "4097, 4096, 65535, 0001"
    })
    void wholeNumbersCountFromTheirLowerBound(int value, int min, int max, String hex) {
        Codec<Integer> codec = Codec.integer(min, max);

        assertThat(codec.encode(value).hex()).isEqualTo(hex);
        assertThat(codec.decode("test", Octets.fromHex(hex))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 00, 0, ''",
        "127, 7f, 0, ''",
        "128, 8080, 0, ''",
        "16383, bfff, 0, ''",
        "16384, c1, 16384, 00",
        "16385, c1, 16384, 01",
        "49352, c3, 49152, 80c8",
        "65536, c4, 65536, 00"
    })
    void lengthsTakeTheirShortLongOrFragmentedForm(int length, String head, int inFragment, String between) {
        Octets content = new RandomValues(length).octets(length, length);
        Octets expected = Octets.fromHex(head)
                .concat(content.slice(0, inFragment))
                .concat(Octets.fromHex(between))
                .concat(content.slice(inFragment));
        PerWriter inPlace = new PerWriter(1);
        int start = inPlace.open();
        inPlace.octets(content);
        inPlace.close(start);

        assertThat(RanapIe.NAS_PDU.encode(content)).isEqualTo(expected);
        assertThat(inPlace.finish()).isEqualTo(expected);
        assertThat(RanapIe.NAS_PDU.decode(expected)).isEqualTo(content);
    }

    @ParameterizedTest
    @ValueSource(ints = {16_370, 16_375, 16_382, 16_384, 65_536, 150_000})
    void fragmentsNestInsideFragments(int length) {
        Octets nas = new RandomValues(length).octets(length, length);
        Octets pdu = RanapCodec.encode(RanapMessage.builder(MessageType.DIRECT_TRANSFER)
                .add(RanapIe.NAS_PDU, nas)
                .add(RanapIe.SAPI, Sapi.SAPI_3)
                .build());

        var decoded = (DirectTransfer) RanapCodec.decode(pdu);

        assertThat(decoded.nasPdu()).isEqualTo(nas);
        assertThat(decoded.sapi()).isEqualTo(Sapi.SAPI_3);
    }

    @ParameterizedTest
    @CsvSource({
        "001440c400, 'RANAP at offset 4: a length of 65536 octets, with only 1 left'",
        "001440c5, RANAP at offset 4: a fragment must have 1 to 4 blocks",
        "001440c0, RANAP at offset 4: a fragment must have 1 to 4 blocks",
        "0014400300ffff, RANAP at offset 7: 65535 elements cannot fit in 0 octets",
        "0014c003000000, RANAP at offset 3: 3 is outside 0..2",
        "8014400100, RANAP at offset 1: a kind of PDU of a later release",
        "000c400300000000, RANAP at offset 7: 1 octets follow the end"
    })
    void faultsNameTheirPlaceAndCause(String hex, String message) {
        assertThatThrownBy(() -> RanapCodec.decode(Octets.fromHex(hex)))
                .isInstanceOf(DecodeException.class)
                .hasMessage(message);
    }
}
