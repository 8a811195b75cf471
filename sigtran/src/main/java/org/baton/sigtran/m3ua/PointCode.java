package org.baton.sigtran.m3ua;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Point codes as people write them. */
public final class PointCode {
    /** M3UA has room for 24 bits; an ITU point code uses 14. */
    public static final int MAX = 0xFF_FFFF;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,8}");
    private static final Pattern FIELDS = Pattern.compile("([0-7])[-.]([0-9]{1,3})[-.]([0-7])");

    private PointCode() {}

    /** Reads a decimal number, or the ITU 3-8-3 form (Q.708) with hyphens or dots: 185, 0-23-1 or 0.23.1. */
    public static int parse(String text) {
        String bare = text.strip();
        if (NUMBER.matcher(bare).matches() && Integer.parseInt(bare) <= MAX) {
            return Integer.parseInt(bare);
        }
        Matcher fields = FIELDS.matcher(bare);
        if (fields.matches() && Integer.parseInt(fields.group(2)) <= 255) {
            return Integer.parseInt(fields.group(1)) << 11
                    | Integer.parseInt(fields.group(2)) << 3
                    | Integer.parseInt(fields.group(3));
        }
        throw new IllegalArgumentException("'" + text + "' is not a point code: write a number from 0 to " + MAX
                + ", or the 3-8-3 form from 0-0-0 to 7-255-7");
    }

    /** The 3-8-3 form, or the number if it has more than 14 bits. */
    public static String format(int pointCode) {
        if (pointCode >>> 14 != 0) {
            return Integer.toUnsignedString(pointCode);
        }
        return (pointCode >> 11) + "-" + (pointCode >> 3 & 0xFF) + "-" + (pointCode & 7);
    }
}
