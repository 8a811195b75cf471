package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.baton.base.Octets;
import org.junit.jupiter.api.Test;

/** The expected values were worked out apart from this code, from the formulas of TS 33.102. */
class KeyConversionTest {
    private static final Octets KC = Octets.fromHex("0123456789abcdef");
    private static final Octets CK = Octets.fromHex("b40ba9a3c58b2a05bbf0d987b21bf8cb");
    private static final Octets IK = Octets.fromHex("f769bcd751044604127672711c6d3441");

    /** The keys, and the Kc, of the first MILENAGE test set (TS 35.207, TS 55.205). */
    @Test
    void c3() {
        assertThat(KeyConversion.c3(CK, IK).hex()).isEqualTo("eae4be823af9a08b");
    }

    @Test
    void c4AndC5() {
        assertThat(KeyConversion.c4(KC).hex()).isEqualTo("0123456789abcdef0123456789abcdef");
        assertThat(KeyConversion.c5(KC).hex()).isEqualTo("888888880123456789abcdef88888888");
        assertThat(KeyConversion.c3(KeyConversion.c4(KC), KeyConversion.c5(KC))).isEqualTo(KC);
    }

    @Test
    void kc128() {
        assertThat(KeyConversion.kc128(CK, IK).hex()).isEqualTo("83b0c45a8ea35d53aa3b21a9b1af409e");
    }
}
