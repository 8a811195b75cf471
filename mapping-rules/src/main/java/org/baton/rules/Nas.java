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
    private static final int AUTHENTICATION_RESPONSE = MM << 8 | 0x14;
    private static final int IDENTITY_RESPONSE = MM << 8 | 0x19;
    private static final int CM_SERVICE_REQUEST = MM << 8 | 0x24;
    private static final int CM_REESTABLISHMENT_REQUEST = MM << 8 | 0x28;
    private static final int PAGING_RESPONSE = RR << 8 | 0x27;
    private static final int CIPHERING_MODE_COMPLETE = RR << 8 | 0x32;

    private static final int AFTER_RAND = 19;
    private static final int AUTN = 0x20;
    private static final int AFTER_SRES = 6;
    private static final int REST_OF_RES = 0x21;
    private static final int MOBILE_EQUIPMENT_IDENTITY = 0x17;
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

    /** Present for an answer of four octets, as a SIM gives; empty for a longer one, and null for any other message. */
    static @Nullable Octets gsmResponse(Octets nas) {
        if (type(nas) != AUTHENTICATION_RESPONSE || nas.length() < AFTER_SRES) {
            return null;
        }
        return umtsResponse(nas) == null ? Octets.of(1) : Octets.EMPTY;
    }

    /** Present for an answer that only a USIM gives, and only to a UMTS challenge (TS 24.008 9.2.3.2). */
    static @Nullable Octets umtsResponse(Octets nas) {
        boolean extended = nas.length() > AFTER_SRES && nas.get(AFTER_SRES) == REST_OF_RES;
        return extended && type(nas) == AUTHENTICATION_RESPONSE ? Octets.of(1) : null;
    }

    /** From an IDENTITY RESPONSE, as MAP codes it. */
    static @Nullable Octets imeisv(Octets nas) {
        Octets identity = type(nas) == IDENTITY_RESPONSE ? lengthAndValue(nas, 2) : null;
        return identity == null ? null : Identities.imeisvInMobileIdentity(identity);
    }

    /** From a CIPHERING MODE COMPLETE, which some BSSs pass on with its two octets of header and some without. */
    static @Nullable Octets imeisvAfterCiphering(Octets contents) {
        int at = type(contents) == CIPHERING_MODE_COMPLETE ? 2 : 0;
        boolean present = at < contents.length() && contents.get(at) == MOBILE_EQUIPMENT_IDENTITY;
        Octets identity = present ? lengthAndValue(contents, at + 1) : null;
        return identity == null ? null : Identities.imeisvInMobileIdentity(identity);
    }

    /** A CIPHERING MODE COMPLETE without its header (TS 48.008 3.2.2.35). */
    static Octets afterCiphering(Octets mobileIdentity) {
        return Octets.of(MOBILE_EQUIPMENT_IDENTITY, mobileIdentity.length()).concat(mobileIdentity);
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
