package org.baton.map.tcap;

import java.util.List;

/** A P-abort cause (Q.773 4.2.1). Peers also send values that have no name. */
public record AbortCause(int code) {
    public static final AbortCause UNRECOGNIZED_MESSAGE_TYPE = new AbortCause(0);
    public static final AbortCause UNRECOGNIZED_TRANSACTION_ID = new AbortCause(1);
    public static final AbortCause BADLY_FORMATTED_TRANSACTION_PORTION = new AbortCause(2);
    public static final AbortCause INCORRECT_TRANSACTION_PORTION = new AbortCause(3);
    public static final AbortCause RESOURCE_LIMITATION = new AbortCause(4);

    private static final List<String> NAMES = List.of(
            "unrecognizedMessageType",
            "unrecognizedTransactionID",
            "badlyFormattedTransactionPortion",
            "incorrectTransactionPortion",
            "resourceLimitation");

    public AbortCause {
        if (code < 0 || code > 127) {
            throw new IllegalArgumentException("a P-abort cause is 0 to 127, not " + code);
        }
    }

    @Override
    public String toString() {
        return code < NAMES.size() ? NAMES.get(code) : "cause " + code;
    }
}
