package org.baton.map.ber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.Tlv.hex;
import static org.baton.map.Tlv.tlv;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BerGuardTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            620a48844000000001020304   | 3: a length of 1073741824 octets, but 4 are left
            620a4884ffffffff01020304   | 3: a length of 4294967295 octets, but 4 are left
            0489010000000000000000     | 1: a length of 4294967296 octets, but 4 are left
            30063002040200ff           | 5: a length of 2 octets, but 0 are left
            30800500                   | 4: ends in the middle of an element
            3080000100                 | 5: end-of-contents has a length
            30020000                   | 4: end-of-contents where no indefinite length is open
            04800000                   | 2: a primitive element has an indefinite length
            1f0200                     | 2: tag number 2 is in the long form
            1fffffff7f00               | 4: a tag number of more than 3 octets
            05000500                   | 2: octets follow the end
            ''                         | 0: ends in the middle of an element
            """)
    void refusesWithThePlaceAndTheCause(String element, String message) {
        assertRefused(BerGuard.DEFAULT, element, "BER at offset " + message);
    }

    @Test
    void keepsToTheDepthLimitInBothForms() {
        BerGuard guard = new BerGuard(100, 3);

        assertThat(guard.check("BER", hex("3080".repeat(3) + "0000".repeat(3)))).isEqualTo(hex("300430023000"));
        assertRefused(guard, "3080".repeat(4) + "0000".repeat(4), "past the limit of 3 levels");
        assertRefused(guard, "3006300430023000", "past the limit of 3 levels");
        assertRefused(BerGuard.WIDEST, "3080".repeat(200_000), "past the limit of 128 levels");
    }

    @Test
    void keepsToTheSizeLimit() {
        BerGuard guard = new BerGuard(100, 3);
        Octets longest = hex(tlv("04", "00".repeat(98)));

        assertThat(guard.check("BER", longest)).isSameAs(longest);
        assertRefused(guard, tlv("04", "00".repeat(99)), "101 octets are past the limit of 100");
    }

    private static void assertRefused(BerGuard guard, String element, String ending) {
        assertThatThrownBy(() -> guard.check("BER", hex(element)))
                .isInstanceOf(DecodeException.class)
                .hasMessageEndingWith(ending);
    }
}
