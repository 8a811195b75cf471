package org.baton.gateway.trace;

import java.util.Locale;

/** How values are written in labels, logs and JSON. */
public final class Words {
    private static final int HOME_DIGITS = 5;
    private static final int LAST_DIGITS = 3;

    private Words() {}

    /** Such as gsm_to_umts. */
    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** Keeps the home network and the last digits: 00101*******001. */
    static String masked(String imsi) {
        int hidden = imsi.length() - HOME_DIGITS - LAST_DIGITS;
        return hidden < LAST_DIGITS
                ? "*".repeat(imsi.length())
                : imsi.substring(0, HOME_DIGITS) + "*".repeat(hidden) + imsi.substring(HOME_DIGITS + hidden);
    }

    /** What a peer sent must not begin a line of its own in a log, nor steer a terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
