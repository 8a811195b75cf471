package org.baton.rules;

import static org.baton.rules.KeyConversion.KC_OCTETS;
import static org.baton.rules.KeyConversion.UMTS_KEY_OCTETS;

import org.baton.base.Octets;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/**
 * CK and IK for a call of which only Kc was seen. After GSM authentication they follow from Kc. After UMTS
 * authentication the mobile has keys that Kc does not reveal, so the operator must supply them.
 */
public final class UmtsKeys {
    private UmtsKeys() {}

    /** Whether a handover to UMTS must be refused until the keys are supplied. */
    public static boolean areMissing(Stored stored) {
        return stored.has(StoredItem.UMTS_CONTEXT)
                && !stored.has(StoredItem.INTEGRITY)
                && kc(stored) != null
                && of(stored) == null;
    }

    /**
     * Keys may come before the ciphering that uses them; they count only while they give the Kc in use.
     *
     * @throws IllegalArgumentException if they cannot be this call's
     */
    public static Stored supply(Stored stored, Octets ck, Octets ik) {
        if (ck.length() != UMTS_KEY_OCTETS || ik.length() != UMTS_KEY_OCTETS) {
            throw new IllegalArgumentException("CK and IK have 16 octets each");
        }
        Octets kc = kc(stored);
        if (kc != null && !kc.equals(KeyConversion.c3(ck, ik))) {
            throw new IllegalArgumentException("these keys do not give the call's Kc (TS 33.102, function c3)");
        }
        return stored.with(StoredItem.SUPPLIED_KEYS, ck.concat(ik));
    }

    /** CK and then IK; null if the call has no Kc, or they cannot be known. */
    static @Nullable Octets of(Stored stored) {
        Octets kc = kc(stored);
        Octets supplied = stored.get(StoredItem.SUPPLIED_KEYS);
        if (kc == null) {
            return null;
        }
        if (supplied != null
                && kc.equals(KeyConversion.c3(supplied.slice(0, UMTS_KEY_OCTETS), supplied.slice(UMTS_KEY_OCTETS)))) {
            return supplied;
        }
        return stored.has(StoredItem.UMTS_CONTEXT) ? null : KeyConversion.c4(kc).concat(KeyConversion.c5(kc));
    }

    /** CK and then IK, if the call holds them as they came from call control or the operator. */
    static @Nullable Octets known(Stored stored) {
        Octets integrity = stored.get(StoredItem.INTEGRITY);
        Octets encryption = stored.get(StoredItem.ENCRYPTION);
        return integrity == null || encryption == null
                ? stored.get(StoredItem.SUPPLIED_KEYS)
                : RanapIe.ENCRYPTION_INFORMATION
                        .decode(encryption)
                        .key()
                        .concat(RanapIe.INTEGRITY_PROTECTION_INFORMATION
                                .decode(integrity)
                                .key());
    }

    static @Nullable Octets kc(Stored stored) {
        Octets information = stored.get(StoredItem.GSM_ENCRYPTION);
        return information == null || information.length() != 1 + KC_OCTETS ? null : information.slice(1);
    }
}
