package org.baton.map;

/**
 * An ISDN-AddressString (TS 29.002 17.7.8).
 *
 * @param nature the nature of address, such as {@link #INTERNATIONAL}
 * @param plan the numbering plan, such as {@link #E164}; not one of the reserved values 10 to 14
 * @param digits up to 16 of 0 to 9, *, #, a, b and c
 */
public record IsdnAddress(int nature, int plan, String digits) {
    public static final int INTERNATIONAL = 1;
    public static final int NATIONAL = 2;
    public static final int E164 = 1;

    private static final int RESERVED_FOR_EXTENSION = 15;

    public IsdnAddress {
        Constraints.range("nature of address", nature, 0, 7);
        if (plan != RESERVED_FOR_EXTENSION) {
            Constraints.range("numbering plan", plan, 0, 9);
        }
        Constraints.digits("number", digits, "0123456789*#abc", 0, 16);
    }

    public static IsdnAddress international(String digits) {
        return new IsdnAddress(INTERNATIONAL, E164, digits);
    }
}
