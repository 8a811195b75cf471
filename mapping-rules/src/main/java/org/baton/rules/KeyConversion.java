package org.baton.rules;

import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.baton.base.Octets;

/** The conversions between GSM and UMTS keys (TS 33.102 6.8.1.2, 6.8.2.3 and annex B.5). */
final class KeyConversion {
    static final int KC_OCTETS = 8;
    static final int UMTS_KEY_OCTETS = 16;

    private static final byte KC128_FUNCTION_CODE = 0x32;

    private KeyConversion() {}

    /** Kc. */
    static Octets c3(Octets ck, Octets ik) {
        return fold(fold(ck.concat(ik)));
    }

    /** CK. */
    static Octets c4(Octets kc) {
        return kc.concat(kc);
    }

    /** IK. */
    static Octets c5(Octets kc) {
        Octets folded = fold(kc);
        return folded.concat(kc).concat(folded);
    }

    static Octets kc128(Octets ck, Octets ik) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(ck.concat(ik).toByteArray(), "HmacSHA256"));
            return Octets.wrap(mac.doFinal(new byte[] {KC128_FUNCTION_CODE})).slice(0, UMTS_KEY_OCTETS);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has HmacSHA256", e);
        }
    }

    /** The first half, exclusive-or the second. */
    private static Octets fold(Octets octets) {
        byte[] half = new byte[octets.length() / 2];
        for (int i = 0; i < half.length; i++) {
            half[i] = (byte) (octets.get(i) ^ octets.get(half.length + i));
        }
        return Octets.wrap(half);
    }
}
