package org.baton.ranap;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    private static final Plmn PLMN = Plmn.parse("001-01");

    @ParameterizedTest
    @CsvSource({
        "1, 0000",
        "11, 0280",
        "64, 0fc0",
        "65, 10",
        "83, 22",
        "97, 30",
        "115, 42",
        "129, 5000",
        "256, 5fe0",
        "257, 800100",
        "512, 8001ff"
    })
    void aCauseGoesInItsGroup(int value, String hex) {
        assertThat(RanapIe.CAUSE.encode(new Cause(value)).hex()).isEqualTo(hex);
        assertThat(RanapIe.CAUSE.decode(Octets.fromHex(hex)).value()).isEqualTo(value);
    }

    @Test
    void causesAreFoundByName() {
        assertThat(Cause.all())
                .hasSize(93)
                .allSatisfy(cause -> assertThat(Cause.byName(cause.name())).isEqualTo(cause));
        assertThat(Cause.byName("Time Critical Relocation")).isEqualTo(new Cause(17));
        assertThat(Cause.byName("no such cause")).isNull();
        assertThat(new Cause(200).name()).isEqualTo("cause-200");
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.1, RAW, c0000201",
        "192.0.2.1, SHORT_NSAP, 350001c0000201",
        "192.0.2.1, NSAP, 350001c000020100000000000000000000000000",
        "2001:db8::1, RAW, 20010db8000000000000000000000001",
        "2001:db8::1, NSAP, 35000020010db800000000000000000000000100"
    })
    void anIpAddressHasSeveralForms(String literal, TransportLayerAddress.Form form, String hex)
            throws UnknownHostException {
        InetAddress ip = InetAddress.getByName(literal);

        assertThat(TransportLayerAddress.of(ip, form).octets().hex()).isEqualTo(hex);
        assertThat(new TransportLayerAddress(Octets.fromHex(hex)).toInetAddress())
                .isEqualTo(ip);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3500", "350001c000", "350000c0000201", "4500000491234567890f00000000000000000000"})
    void otherAddressesHaveNoIp(String hex) {
        assertThat(new TransportLayerAddress(Octets.fromHex(hex)).toInetAddress())
                .isNull();
    }

    @Test
    void aBindingIdStartsWithThePort() {
        var binding = IuTransportAssociation.BindingId.ofPort(40_002);

        assertThat(RanapIe.IU_TRANSPORT_ASSOCIATION.encode(binding).hex()).isEqualTo("409c420000");
        assertThat(binding.port()).isEqualTo(40_002);
    }

    @Test
    void aLargeRncIdTravelsAsAnExtension() {
        Octets encoded = RanapIe.TARGET_ID.encode(new TargetRncId(new Lai(PLMN, 7), 5000));

        assertThat(encoded.hex()).isEqualTo("1000f11000070fff000000ab00020388");
        assertThat(((TargetRncId) RanapIe.TARGET_ID.decode(encoded)).effectiveRncId())
                .isEqualTo(5000);
    }

    @Test
    void aListKeepsFieldsThatAreNotItsItems() {
        Octets withStranger = Octets.fromHex("00" + "0002" + "002540020040" + "7fff8001aa");
        Octets withOtherCriticality = Octets.fromHex("00" + "0001" + "002500020040");

        for (Octets encoded : List.of(withStranger, withOtherCriticality)) {
            assertThat(RanapIe.RAB_QUEUED_LIST.decode(encoded)).containsExactly(new RabIdItem(1));
            assertThat(Rebuild.again(RanapIe.RAB_QUEUED_LIST, encoded)).isEqualTo(encoded);
        }
    }

    @Test
    void aListEntryWithoutItsItemIsRefused() {
        assertThatThrownBy(() -> RanapIe.RAB_QUEUED_LIST.decode(Octets.fromHex("000000")))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining("lacks its item");
    }

    @Test
    void aValueOutsideItsTypeIsNotSent() {
        assertThatThrownBy(() -> RanapIe.LAI.encode(new Lai(PLMN, 65_536)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("RANAP LAI: 65536 is outside 0..65535");
        assertThatThrownBy(() -> RanapIe.RAB_QUEUED_LIST.encode(List.of()))
                .hasMessage("RANAP RAB-QueuedList: 0 is outside 1..256");
        assertThatThrownBy(() ->
                        RanapIe.ENCRYPTION_INFORMATION.encode(new EncryptionInformation(List.of(1), Octets.of(1, 2))))
                .hasMessage("RANAP EncryptionInformation: a key has 16 octets, not 2");
    }
}
