package org.baton.map.ber;

/**
 * Tags as numbers. The low octet is the first identifier octet as it is sent; a tag number of 31 or more stands in
 * the bits above it.
 */
public final class Tags {
    public static final int INTEGER = 0x02;
    public static final int OCTET_STRING = 0x04;
    public static final int NULL = 0x05;
    public static final int OBJECT_IDENTIFIER = 0x06;
    public static final int ENUMERATED = 0x0A;
    public static final int EXTERNAL = 0x28;
    public static final int SEQUENCE = 0x30;

    /** The bit that marks the constructed form. */
    public static final int CONSTRUCTED = 0x20;

    static final int LONG_FORM = 0x1F;
    private static final int CONTEXT_CLASS = 2;

    private Tags() {}

    public static int of(int tagClass, boolean constructed, int number) {
        int first = tagClass << 6 | (constructed ? CONSTRUCTED : 0);
        return number < LONG_FORM ? first | number : number << 8 | first | LONG_FORM;
    }

    /** [number], in the primitive form. */
    public static int primitive(int number) {
        return of(CONTEXT_CLASS, false, number);
    }

    /** [number], in the constructed form. */
    public static int constructed(int number) {
        return of(CONTEXT_CLASS, true, number);
    }

    public static boolean isConstructed(int tag) {
        return (tag & CONSTRUCTED) != 0;
    }

    /** Whether two tags have the same class and number, whatever their forms. */
    public static boolean same(int one, int other) {
        return (one | CONSTRUCTED) == (other | CONSTRUCTED);
    }

    static String describe(int tag) {
        return "0x" + Integer.toHexString(tag & 0xFF) + (tag > 0xFF ? " [" + (tag >> 8) + "]" : "");
    }
}
