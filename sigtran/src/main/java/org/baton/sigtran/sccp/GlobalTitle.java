package org.baton.sigtran.sccp;

import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/**
 * A global title in any form of Q.713 3.4.2.3. A field that its form lacks is 0.
 *
 * @param indicator the form, 1 to 4; under any other, all the octets are kept as {@code signals}
 * @param encodingScheme {@link #BCD_ODD} or {@link #BCD_EVEN} for digits; form 1's odd/even bit shows here too
 * @param signals the address signals as on the wire, filler included
 */
public record GlobalTitle(
        int indicator,
        int translationType,
        int numberingPlan,
        int encodingScheme,
        int natureOfAddress,
        Octets signals) {
    public static final int BCD_ODD = 1;
    public static final int BCD_EVEN = 2;

    private static final int PLAN_E164 = 1;
    private static final int INTERNATIONAL = 4;

    /** An international E.164 number in form 4, as MAP uses between MSCs (TS 29.002 6.1.3). */
    public static GlobalTitle e164(String digits) {
        byte[] signals = new byte[(digits.length() + 1) / 2];
        for (int i = 0; i < digits.length(); i++) {
            char digit = digits.charAt(i);
            if (digit < '0' || digit > '9') {
                throw new IllegalArgumentException("the global title '" + digits + "' must hold digits only");
            }
            signals[i / 2] |= (byte) ((digit - '0') << (i % 2 * 4));
        }
        int scheme = digits.length() % 2 == 1 ? BCD_ODD : BCD_EVEN;
        return new GlobalTitle(4, 0, PLAN_E164, scheme, INTERNATIONAL, Octets.wrap(signals));
    }

    /** The signals read as BCD; those above 9 show as a to f. */
    public String digits() {
        char[] digits = new char[digitCount()];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = digit(i);
        }
        return new String(digits);
    }

    public boolean hasSameDigits(GlobalTitle other) {
        return equals(other) || digits().equals(other.digits());
    }

    boolean startsWith(String prefix) {
        if (prefix.length() > digitCount()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (prefix.charAt(i) != digit(i)) {
                return false;
            }
        }
        return true;
    }

    private int digitCount() {
        return Math.max(0, 2 * signals.length() - (encodingScheme == BCD_ODD ? 1 : 0));
    }

    private char digit(int index) {
        return Character.forDigit((signals.get(index / 2) >> (index % 2 * 4)) & 0xF, 16);
    }

    static GlobalTitle read(int indicator, OctetReader in) {
        if (indicator == 1) {
            int nature = in.u8();
            return new GlobalTitle(1, 0, 0, nature >= 0x80 ? BCD_ODD : BCD_EVEN, nature & 0x7F, in.rest());
        }
        int type = indicator >= 2 && indicator <= 4 ? in.u8() : 0;
        int plan = indicator == 3 || indicator == 4 ? in.u8() : 0;
        int nature = indicator == 4 ? in.u8() : 0;
        return new GlobalTitle(indicator, type, plan >> 4, plan & 0xF, nature, in.rest());
    }

    void write(OctetWriter out) {
        switch (indicator) {
            case 1 -> out.u8((encodingScheme == BCD_ODD ? 0x80 : 0) | natureOfAddress);
            case 2 -> out.u8(translationType);
            case 3 -> out.u8(translationType).u8(numberingPlan << 4 | encodingScheme);
            case 4 ->
                out.u8(translationType).u8(numberingPlan << 4 | encodingScheme).u8(natureOfAddress);
            default -> {}
        }
        out.octets(signals);
    }

    int length() {
        int header =
                switch (indicator) {
                    case 1, 2 -> 1;
                    case 3 -> 2;
                    case 4 -> 3;
                    default -> 0;
                };
        return header + signals.length();
    }
}
