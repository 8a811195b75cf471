package org.baton.rules;

import static org.baton.ranap.EncryptionInformation.NO_ENCRYPTION;
import static org.baton.rules.KeyConversion.UMTS_KEY_OCTETS;
import static org.baton.rules.Permitted.A5_0;
import static org.baton.rules.Permitted.A5_4;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.Parameter;
import org.baton.map.SelectedUmtsAlgorithms;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/**
 * The elements that carry a call's keys and its chosen algorithms, in the terms of either system. Keys that call control
 * gave are used as they are, and the rest are derived. {@link Permitted} says which algorithms go with them.
 */
final class Security {
    private Security() {}

    /** BSSMAP Encryption Information. */
    static Octets gsmEncryption(Context context) {
        Octets given = context.stored().get(StoredItem.GSM_ENCRYPTION);
        Octets keys = given == null ? UmtsKeys.given(context.stored()) : null;
        Octets kc = given != null ? given.slice(1) : keys != null ? UmtsKeys.kcOf(keys) : null;
        return kc == null ? Octets.of(A5_0) : Octets.of(gsmAlgorithms(context)).concat(kc);
    }

    private static int gsmAlgorithms(Context context) {
        return Permitted.narrowGsm(context, Permitted.gsm(context));
    }

    static @Nullable Octets kc128(Context context) {
        Stored stored = context.stored();
        if ((gsmAlgorithms(context) & A5_4) == 0) {
            return null;
        }
        Octets keys = stored.has(StoredItem.GSM_ENCRYPTION) ? null : UmtsKeys.given(stored);
        return keys == null
                ? stored.get(StoredItem.KC128)
                : KeyConversion.kc128(keys.slice(0, UMTS_KEY_OCTETS), keys.slice(UMTS_KEY_OCTETS));
    }

    /** RANAP Integrity Protection Information, which is MAP's too. Null if there is no key. */
    static @Nullable Octets integrity(Context context) {
        RanapIe<IntegrityProtectionInformation> ie = RanapIe.INTEGRITY_PROTECTION_INFORMATION;
        Octets given = context.stored().get(StoredItem.INTEGRITY);
        if (given != null) {
            IntegrityProtectionInformation value = ie.decode(given);
            List<Integer> kept = Permitted.narrowIntegrity(context, value.permittedAlgorithms());
            return kept.size() == value.permittedAlgorithms().size()
                    ? given
                    : ie.encode(new IntegrityProtectionInformation(kept, value.key(), value.extensions()));
        }
        Octets keys = UmtsKeys.of(context.stored());
        return keys == null
                ? null
                : ie.encode(new IntegrityProtectionInformation(
                        Permitted.narrowIntegrity(context, Permitted.integrity(context)), keys.slice(UMTS_KEY_OCTETS)));
    }

    /** RANAP Encryption Information, which never goes without integrity protection (TS 25.413 8.7.2). */
    static @Nullable Octets encryption(Context context) {
        RanapIe<EncryptionInformation> ie = RanapIe.ENCRYPTION_INFORMATION;
        Stored stored = context.stored();
        Octets given = stored.has(StoredItem.INTEGRITY) ? stored.get(StoredItem.ENCRYPTION) : null;
        if (given != null) {
            EncryptionInformation value = ie.decode(given);
            List<Integer> kept = Permitted.narrowEncryption(context, value.permittedAlgorithms());
            return kept.size() == value.permittedAlgorithms().size()
                    ? given
                    : ie.encode(new EncryptionInformation(kept, value.key(), value.extensions()));
        }
        Octets keys =
                stored.has(StoredItem.INTEGRITY) && !Permitted.demandsGsmCipher(stored) ? null : UmtsKeys.of(stored);
        return keys == null
                ? null
                : ie.encode(new EncryptionInformation(
                        Permitted.narrowEncryption(context, Permitted.encryption(context)),
                        keys.slice(0, UMTS_KEY_OCTETS)));
    }

    /** What call control is told was chosen, when the mobile is in GSM. Only E has a value for "none". */
    static Octets standInIntegrity(Context context) {
        IntegrityProtectionInformation given =
                context.stored(StoredItem.INTEGRITY, RanapIe.INTEGRITY_PROTECTION_INFORMATION);
        return RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM.encode(
                context.towards().isAcrossE() || given == null
                        ? IntegrityProtectionInformation.NO_VALUE
                        : given.permittedAlgorithms().get(0));
    }

    /** The UEA for an answer that names no algorithm, as that of a BSS without a choice does. */
    static @Nullable Octets standInEncryption(Context context) {
        return umtsAlgorithm(Permitted.gsm(context) != A5_0, context);
    }

    /** The UEA that stands for a chosen A5 algorithm. */
    static @Nullable Octets umtsAlgorithmFor(Octets chosenGsm, Context context) {
        return umtsAlgorithm(Permitted.isGsmCipher(chosenGsm), context);
    }

    /** None for none, and otherwise the most preferred. Null if call control named no UEA. */
    private static @Nullable Octets umtsAlgorithm(boolean ciphered, Context context) {
        EncryptionInformation given = context.stored(StoredItem.ENCRYPTION, RanapIe.ENCRYPTION_INFORMATION);
        return given == null
                ? null
                : RanapIe.CHOSEN_ENCRYPTION_ALGORITHM.encode(given.permittedAlgorithms().stream()
                        .filter(algorithm -> ciphered && algorithm != NO_ENCRYPTION)
                        .findFirst()
                        .orElse(NO_ENCRYPTION));
    }

    /** As a Chosen Encryption Algorithm, if the gateway's BSS was left only one: it need not then name it. */
    static @Nullable Octets soleGsmAlgorithm(Context context) {
        Stored stored = context.stored();
        boolean keyed = stored.has(StoredItem.GSM_ENCRYPTION) || stored.has(StoredItem.ENCRYPTION);
        int left = keyed ? Permitted.gsm(context) & (context.algorithms().gsm() | A5_0) : A5_0;
        return Integer.bitCount(left) == 1 ? Octets.of(1 + Integer.numberOfTrailingZeros(left)) : null;
    }

    /** MAP selectedUMTS-Algorithms, from an RNC's answer. */
    static @Nullable Octets selectedUmts(Context context) {
        Octets integrity = context.raw(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM);
        Octets encryption = context.raw(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM);
        return integrity == null && encryption == null
                ? null
                : Parameter.SELECTED_UMTS_ALGORITHMS.encode(new SelectedUmtsAlgorithms(integrity, encryption));
    }
}
