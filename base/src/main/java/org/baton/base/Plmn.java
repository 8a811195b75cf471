package org.baton.base;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * A PLMN identity (TS 24.008 10.5.1.3). It keeps the three octets as they came, so that MNC 01 differs from MNC 001
 * and a peer's non-decimal digits survive a round trip.
 *
 * @param packed the three octets, the first one highest
 */
public record Plmn(int packed) {
    private static final Pattern TEXT = Pattern.compile("\\d{3}-\\d{2,3}");

    /** Reads "001-01" or "310-410". */
    public static Plmn parse(String text) {
        if (!TEXT.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a PLMN: write MCC-MNC, such as 001-01");
        }
        String d = text.replace("-", "") + "f";
        char[] swapped = {d.charAt(1), d.charAt(0), d.charAt(5), d.charAt(2), d.charAt(4), d.charAt(3)};
        return new Plmn(HexFormat.fromHexDigits(new String(swapped)));
    }

    public static Plmn read(OctetReader reader) {
        return new Plmn(reader.u8() << 16 | reader.u16());
    }

    public Octets encode() {
        return Octets.of(packed >> 16, packed >> 8, packed);
    }

    public String mcc() {
        return new String(new char[] {digit(16), digit(20), digit(8)});
    }

    public String mnc() {
        return new String(new char[] {digit(0), digit(4), digit(12)}, 0, digit(12) == 'f' ? 2 : 3);
    }

    private char digit(int shift) {
        return Character.forDigit(packed >> shift & 0xF, 16);
    }

    @Override
    public String toString() {
        return mcc() + "-" + mnc();
    }
}
