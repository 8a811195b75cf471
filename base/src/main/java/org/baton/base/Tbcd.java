package org.baton.base;

/** Telephony BCD: two digits an octet, the first in the low half, and 0xF to fill (TS 29.002 17.7.8). */
public final class Tbcd {
    private static final String ALPHABET = "0123456789*#abc";
    private static final int FILLER = 0xF;

    private Tbcd() {}

    public static Octets encode(String digits) {
        byte[] bytes = new byte[(digits.length() + 1) / 2];
        for (int i = 0; i < bytes.length; i++) {
            int high = 2 * i + 1 < digits.length() ? nibble(digits.charAt(2 * i + 1)) : FILLER;
            bytes[i] = (byte) (high << 4 | nibble(digits.charAt(2 * i)));
        }
        return Octets.wrap(bytes);
    }

    public static String decode(Octets octets) {
        StringBuilder digits = new StringBuilder(2 * octets.length());
        for (int i = 0; i < 2 * octets.length(); i++) {
            int nibble = octets.get(i / 2) >> (i % 2 * 4) & 0xF;
            if (nibble == FILLER) {
                continue;
            }
            if (digits.length() < i) {
                throw new DecodeException("TBCD", i / 2, "a digit follows the filler");
            }
            digits.append(ALPHABET.charAt(nibble));
        }
        return digits.toString();
    }

    private static int nibble(char digit) {
        int nibble = ALPHABET.indexOf(digit);
        if (nibble < 0) {
            throw new IllegalArgumentException("'" + digit + "' is not a TBCD digit");
        }
        return nibble;
    }
}
