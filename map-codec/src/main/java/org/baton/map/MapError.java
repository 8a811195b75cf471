package org.baton.map;

import org.baton.map.tcap.Code;
import org.jspecify.annotations.Nullable;

/** The errors of the handover operations (TS 29.002 17.6.6). Their parameters are optional, and Baton needs none. */
public enum MapError {
    /** Version 1 only. */
    UNKNOWN_BASE_STATION(2, "unknownBaseStation"),
    UNKNOWN_MSC(3, "unknownMSC"),
    /** Version 1 only. */
    INVALID_TARGET_BASE_STATION(23, "invalidTargetBaseStation"),
    /** Version 1 only. */
    NO_RADIO_RESOURCE_AVAILABLE(24, "noRadioResourceAvailable"),
    NO_HANDOVER_NUMBER_AVAILABLE(25, "noHandoverNumberAvailable"),
    SUBSEQUENT_HANDOVER_FAILURE(26, "subsequentHandoverFailure"),
    SYSTEM_FAILURE(34, "systemFailure"),
    DATA_MISSING(35, "dataMissing"),
    UNEXPECTED_DATA_VALUE(36, "unexpectedDataValue"),
    /** Version 3 only. */
    TARGET_CELL_OUTSIDE_GROUP_CALL_AREA(42, "targetCellOutsideGroupCallArea");

    private static final MapError[] ALL = values();

    private final int code;
    private final String asnName;

    MapError(int code, String asnName) {
        this.code = code;
        this.asnName = asnName;
    }

    /** The error with this local code, or null if it is none of these. */
    public static @Nullable MapError of(int code) {
        for (MapError error : ALL) {
            if (error.code == code) {
                return error;
            }
        }
        return null;
    }

    public static @Nullable MapError of(Code code) {
        return code instanceof Code.Local local ? of(local.value()) : null;
    }

    public int code() {
        return code;
    }

    public String asnName() {
        return asnName;
    }
}
