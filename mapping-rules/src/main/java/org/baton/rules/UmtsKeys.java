package org.baton.rules;

import static org.baton.rules.KeyConversion.KC_OCTETS;
import static org.baton.rules.KeyConversion.UMTS_KEY_OCTETS;

import org.baton.base.Octets;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/**
 * CK and IK for a call of which only Kc was seen. After GSM authentication they follow from Kc. After UMTS
 * authentication the mobile has keys that Kc does not reveal, so they must be supplied. Here "keys" are CK and then IK,
 * in one string.
 */
public final class UmtsKeys {
    private UmtsKeys() {}

    /** Whether a handover to UMTS must be refused until the keys are supplied: ciphering could not go on, or start. */
    public static boolean areMissing(Stored stored) {
        if (stored.has(StoredItem.INTEGRITY)) {
            return !stored.has(StoredItem.ENCRYPTION) && Permitted.demandsGsmCipher(stored) && of(stored) == null;
        }
        if (kc(stored) != null || Permitted.demandsGsmCipher(stored)) {
            return of(stored) == null;
        }
        boolean cipheringIsToCome = stored.has(StoredItem.UMTS_CHALLENGE) && !stored.has(StoredItem.UMTS_CONTEXT);
        return cipheringIsToCome && !stored.has(StoredItem.GSM_RESPONSE) && !stored.has(StoredItem.SUPPLIED_KEYS);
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

    /** The keys that go with the call's Kc; null if it has none, or they cannot be known. */
    static @Nullable Octets of(Stored stored) {
        Octets kc = kc(stored);
        Octets keys = kc == null ? null : behind(kc, stored);
        Octets integrity = keys == null ? null : stored.get(StoredItem.INTEGRITY);
        // An IK that came without its CK shows whether these are the right ones.
        return keys == null || integrity == null || ik(integrity).equals(keys.slice(UMTS_KEY_OCTETS)) ? keys : null;
    }

    private static @Nullable Octets behind(Octets kc, Stored stored) {
        Octets supplied = stored.get(StoredItem.SUPPLIED_KEYS);
        if (supplied != null && kc.equals(kcOf(supplied))) {
            return inTheMobile(supplied, stored);
        }
        return stored.has(StoredItem.UMTS_CONTEXT) ? null : derived(kc);
    }

    /**
     * The keys that the call holds from call control or the operator, and that are worth remembering under their Kc.
     * Null if it has only what follows from Kc.
     */
    static @Nullable Octets known(Stored stored) {
        Octets given = given(stored);
        if (given != null) {
            return given;
        }
        Octets supplied = stored.get(StoredItem.SUPPLIED_KEYS);
        return supplied == null ? null : inTheMobile(supplied, stored);
    }

    /** A vector's keys give the Kc of a SIM too, but its mobile never saw them (TS 24.008 4.3.2.8). */
    private static Octets inTheMobile(Octets supplied, Stored stored) {
        Octets kc = kcOf(supplied);
        return kc.equals(stored.get(StoredItem.GSM_CONTEXT)) ? derived(kc) : supplied;
    }

    /** The keys that came with a security command or a request for a handover. */
    static @Nullable Octets given(Stored stored) {
        Octets integrity = stored.get(StoredItem.INTEGRITY);
        Octets encryption = stored.get(StoredItem.ENCRYPTION);
        return integrity == null || encryption == null
                ? null
                : RanapIe.ENCRYPTION_INFORMATION.decode(encryption).key().concat(ik(integrity));
    }

    static @Nullable Octets kc(Stored stored) {
        Octets information = stored.get(StoredItem.GSM_ENCRYPTION);
        return information == null ? null : kcIn(information);
    }

    /** From BSSMAP Encryption Information. */
    static @Nullable Octets kcIn(Octets information) {
        return information.length() == 1 + KC_OCTETS ? information.slice(1) : null;
    }

    static Octets kcOf(Octets keys) {
        return KeyConversion.c3(keys.slice(0, UMTS_KEY_OCTETS), keys.slice(UMTS_KEY_OCTETS));
    }

    private static Octets derived(Octets kc) {
        return KeyConversion.c4(kc).concat(KeyConversion.c5(kc));
    }

    private static Octets ik(Octets integrity) {
        return RanapIe.INTEGRITY_PROTECTION_INFORMATION.decode(integrity).key();
    }
}
