package org.baton.rules;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The little that the gateway reads of layer 3 (TS 24.008 9.2, TS 44.018 9.1.25). What it cannot read, it ignores. */
final class Nas {
    private static final int MM = 0x05;
    private static final int RR = 0x06;
    private static final int SMS = 0x09;

    // The discriminator, and the message type without its send sequence number.
    private static final int LOCATION_UPDATING_REQUEST = MM << 8 | 0x08;
    private static final int AUTHENTICATION_REQUEST = MM << 8 | 0x12;
    private static final int IDENTITY_RESPONSE = MM << 8 | 0x19;
    private static final int CM_SERVICE_REQUEST = MM << 8 | 0x24;
    private static final int CM_REESTABLISHMENT_REQUEST = MM << 8 | 0x28;
    private static final int PAGING_RESPONSE = RR << 8 | 0x27;

    private static final int AFTER_RAND = 19;
    private static final int AUTN = 0x20;
    private static final int CLASSMARK_2_AT = 3;
    private static final int CLASSMARK_1_AT = 8;

    private Nas() {}

    /** Short messages travel on SAPI 3. */
    static Octets dlci(Octets nas) {
        return Octets.of(!nas.isEmpty() && (nas.get(0) & 0x0F) == SMS ? 3 : 0);
    }

    /** Present for a UMTS challenge, empty for a GSM one, and null for any other message. */
    static @Nullable Octets umtsChallenge(Octets nas) {
        if (type(nas) != AUTHENTICATION_REQUEST) {
            return null;
        }
        return nas.length() > AFTER_RAND && nas.get(AFTER_RAND) == AUTN ? Octets.of(1) : Octets.EMPTY;
    }

    static @Nullable Octets classmark1(Octets nas) {
        return type(nas) == LOCATION_UPDATING_REQUEST && nas.length() > CLASSMARK_1_AT
                ? Octets.of(nas.get(CLASSMARK_1_AT))
                : null;
    }

    static @Nullable Octets classmark2(Octets nas) {
        int type = type(nas);
        boolean present = type == CM_SERVICE_REQUEST || type == CM_REESTABLISHMENT_REQUEST || type == PAGING_RESPONSE;
        return present ? lengthAndValue(nas, CLASSMARK_2_AT) : null;
    }

    /** As MAP codes it. */
    static @Nullable Octets imsi(Octets nas) {
        Octets classmark = classmark2(nas);
        int at =
                switch (type(nas)) {
                    case IDENTITY_RESPONSE -> 2;
                    case LOCATION_UPDATING_REQUEST -> CLASSMARK_1_AT + 1;
                    default -> classmark == null ? nas.length() : CLASSMARK_2_AT + 1 + classmark.length();
                };
        Octets identity = lengthAndValue(nas, at);
        try {
            return identity == null || (identity.get(0) & 0x07) != 1 ? null : Conversions.imsiFromBssmap(identity);
        } catch (DecodeException | IllegalArgumentException notAnImsi) {
            return null;
        }
    }

    static int type(Octets nas) {
        return nas.length() < 2 ? -1 : nas.get(0) << 8 | (nas.get(1) & 0x3F);
    }

    static @Nullable Octets lengthAndValue(Octets nas, int at) {
        boolean fits = at < nas.length() && nas.get(at) > 0 && at + nas.get(at) < nas.length();
        return fits ? nas.slice(at + 1, at + 1 + nas.get(at)) : null;
    }
}
