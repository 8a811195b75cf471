package org.baton.map;

import org.baton.map.tcap.Code;
import org.jspecify.annotations.Nullable;

/** The handover operations of versions 2 and 3 (TS 29.002 17.6.1). */
public enum Operation {
    PREPARE_HANDOVER(68, "prepareHandover", true),
    PREPARE_SUBSEQUENT_HANDOVER(69, "prepareSubsequentHandover", true),
    SEND_END_SIGNAL(29, "sendEndSignal", true),
    PROCESS_ACCESS_SIGNALLING(33, "processAccessSignalling", false),
    FORWARD_ACCESS_SIGNALLING(34, "forwardAccessSignalling", false);

    private static final Operation[] ALL = values();

    private final int code;
    private final String asnName;
    private final boolean hasResult;

    Operation(int code, String asnName, boolean hasResult) {
        this.code = code;
        this.asnName = asnName;
        this.hasResult = hasResult;
    }

    /** The operation with this local code, or null if it is none of these. */
    public static @Nullable Operation of(int code) {
        for (Operation operation : ALL) {
            if (operation.code == code) {
                return operation;
            }
        }
        return null;
    }

    public static @Nullable Operation of(Code code) {
        return code instanceof Code.Local local ? of(local.value()) : null;
    }

    public int code() {
        return code;
    }

    public String asnName() {
        return asnName;
    }

    public boolean hasResult() {
        return hasResult;
    }
}
