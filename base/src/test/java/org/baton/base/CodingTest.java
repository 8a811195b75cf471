package org.baton.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CodingTest {
    @Property(seed = "1", tries = 100)
    void digitsSurviveARoundTrip(@ForAll @NumericChars @StringLength(max = 16) String digits) {
        assertThat(Tbcd.decode(Tbcd.encode(digits))).isEqualTo(digits);
    }

    @Test
    void digitsAreSwappedAndFilled() {
        assertThat(Tbcd.encode("12345").hex()).isEqualTo("2143f5");
        assertThatThrownBy(() -> Tbcd.decode(Octets.fromHex("f143"))).isInstanceOf(DecodeException.class);
    }

    @Test
    void twoAndThreeDigitNetworkCodesStayDistinct() {
        assertThat(Plmn.parse("001-01").encode().hex()).isEqualTo("00f110");
        assertThat(Plmn.parse("001-001").encode().hex()).isEqualTo("001100");
        assertThat(Plmn.read(new OctetReader("PLMN", Octets.fromHex("130014")))).hasToString("310-410");
    }

    @Test
    void aLyingLengthIsRefusedWithItsOffset() {
        OctetReader reader = new OctetReader("test", Octets.fromHex("ffffffff00"));
        assertThatThrownBy(() -> reader.octets(reader.u32()))
                .hasMessage("test at offset 4: needs 4294967295 octets, but 1 are left");
    }
}
