package org.baton.rules;

import static org.baton.rules.KeyConversion.UMTS_KEY_OCTETS;

import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.map.AllowedUmtsAlgorithms;
import org.baton.map.Parameter;
import org.baton.map.SelectedUmtsAlgorithms;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/**
 * A call's keys and algorithms in the terms of either system. What call control gave is used as it is; the rest is
 * derived. Only towards the gateway's own radio nodes are the algorithms narrowed to those that it permits.
 */
final class Security {
    private static final int A5_0 = 0x01;
    private static final int A5_4 = 0x10;
    private static final List<Integer> UEA0_ONLY = List.of(EncryptionInformation.NO_ENCRYPTION);

    private Security() {}

    /** BSSMAP Encryption Information. */
    static Octets gsmEncryption(Context context) {
        Octets given = context.stored().get(StoredItem.GSM_ENCRYPTION);
        Octets information = given != null ? given : derivedGsmEncryption(context);
        if (context.towards() != Towards.RADIO) {
            return information;
        }
        // Where call control allows no ciphering, that is not for the gateway to forbid.
        int permitted = information.get(0) & (context.algorithms().gsm() | A5_0);
        if (permitted == 0) {
            throw notPermitted("A5");
        }
        return permitted == information.get(0)
                ? information
                : Octets.of(permitted).concat(information.slice(1));
    }

    private static Octets derivedGsmEncryption(Context context) {
        IntegrityProtectionInformation integrity =
                context.stored(StoredItem.INTEGRITY, RanapIe.INTEGRITY_PROTECTION_INFORMATION);
        EncryptionInformation encryption = context.stored(StoredItem.ENCRYPTION, RanapIe.ENCRYPTION_INFORMATION);
        if (integrity == null || encryption == null) {
            return Octets.of(A5_0);
        }
        return allowedGsm(context).concat(KeyConversion.c3(encryption.key(), integrity.key()));
    }

    /** The bitmap of allowedGSM-Algorithms. A5/4 needs the keys of a UMTS authentication. */
    static Octets allowedGsm(Context context) {
        Stored stored = context.stored();
        Octets given = stored.get(StoredItem.ALLOWED_GSM_ALGORITHMS);
        Octets gsm = given != null ? given : stored.get(StoredItem.GSM_ENCRYPTION);
        if (gsm != null) {
            return gsm.slice(0, 1);
        }
        EncryptionInformation encryption = context.stored(StoredItem.ENCRYPTION, RanapIe.ENCRYPTION_INFORMATION);
        if (encryption == null || encryption.permittedAlgorithms().equals(UEA0_ONLY)) {
            return Octets.of(A5_0);
        }
        boolean fromKc =
                encryption.key().equals(KeyConversion.c4(encryption.key().slice(0, UMTS_KEY_OCTETS / 2)));
        return Octets.of(context.algorithms().gsm() & ~(fromKc ? A5_4 : 0));
    }

    static @Nullable Octets kc128(Context context) {
        if ((gsmEncryption(context).get(0) & A5_4) == 0) {
            return null;
        }
        Octets given = context.stored().get(StoredItem.KC128);
        IntegrityProtectionInformation integrity =
                context.stored(StoredItem.INTEGRITY, RanapIe.INTEGRITY_PROTECTION_INFORMATION);
        EncryptionInformation encryption = context.stored(StoredItem.ENCRYPTION, RanapIe.ENCRYPTION_INFORMATION);
        if (given != null
                || context.stored().has(StoredItem.GSM_ENCRYPTION)
                || integrity == null
                || encryption == null) {
            return given;
        }
        return KeyConversion.kc128(encryption.key(), integrity.key());
    }

    /** RANAP Integrity Protection Information, which is MAP's too. Null if there is no key. */
    static @Nullable Octets integrity(Context context) {
        RanapIe<IntegrityProtectionInformation> ie = RanapIe.INTEGRITY_PROTECTION_INFORMATION;
        List<Integer> own = context.algorithms().integrity();
        Octets given = context.stored().get(StoredItem.INTEGRITY);
        if (given != null) {
            IntegrityProtectionInformation value = ie.decode(given);
            List<Integer> kept = narrow(context, value.permittedAlgorithms(), own, "UIA");
            return kept.size() == value.permittedAlgorithms().size()
                    ? given
                    : ie.encode(new IntegrityProtectionInformation(kept, value.key(), value.extensions()));
        }
        Octets keys = UmtsKeys.of(context.stored());
        return keys == null
                ? null
                : ie.encode(new IntegrityProtectionInformation(
                        narrow(context, allowedIntegrity(context), own, "UIA"), keys.slice(UMTS_KEY_OCTETS)));
    }

    /** RANAP Encryption Information, which never goes without integrity protection (TS 25.413 8.7.2). */
    static @Nullable Octets encryption(Context context) {
        RanapIe<EncryptionInformation> ie = RanapIe.ENCRYPTION_INFORMATION;
        List<Integer> own = context.algorithms().encryption();
        if (context.stored().has(StoredItem.INTEGRITY)) {
            Octets given = context.stored().get(StoredItem.ENCRYPTION);
            if (given == null) {
                return null;
            }
            EncryptionInformation value = ie.decode(given);
            List<Integer> kept = narrowEncryption(context, value.permittedAlgorithms(), own);
            return kept.size() == value.permittedAlgorithms().size()
                    ? given
                    : ie.encode(new EncryptionInformation(kept, value.key(), value.extensions()));
        }
        Octets keys = UmtsKeys.of(context.stored());
        return keys == null
                ? null
                : ie.encode(new EncryptionInformation(
                        narrowEncryption(context, allowedEncryption(context), own), keys.slice(0, UMTS_KEY_OCTETS)));
    }

    /** MAP allowedUMTS-Algorithms. */
    static Octets allowedUmts(Context context) {
        return Parameter.ALLOWED_UMTS_ALGORITHMS.encode(
                new AllowedUmtsAlgorithms(nibbles(allowedIntegrity(context)), nibbles(allowedEncryption(context))));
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

    /** The UEA that stands for a chosen A5 algorithm: none for none, and otherwise the most preferred. */
    static @Nullable Octets umtsAlgorithmFor(Octets chosenGsm, Context context) {
        EncryptionInformation given = context.stored(StoredItem.ENCRYPTION, RanapIe.ENCRYPTION_INFORMATION);
        if (given == null) {
            return null;
        }
        boolean ciphered = chosenGsm.get(0) > 1;
        return RanapIe.CHOSEN_ENCRYPTION_ALGORITHM.encode(given.permittedAlgorithms().stream()
                .filter(algorithm -> ciphered && algorithm != EncryptionInformation.NO_ENCRYPTION)
                .findFirst()
                .orElse(EncryptionInformation.NO_ENCRYPTION));
    }

    /** MAP selectedUMTS-Algorithms, from an RNC's answer. */
    static @Nullable Octets selectedUmts(Context context) {
        Octets integrity = context.raw(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM);
        Octets encryption = context.raw(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM);
        return integrity == null && encryption == null
                ? null
                : Parameter.SELECTED_UMTS_ALGORITHMS.encode(new SelectedUmtsAlgorithms(integrity, encryption));
    }

    private static List<Integer> allowedIntegrity(Context context) {
        AllowedUmtsAlgorithms allowed = allowed(context);
        Octets list = allowed == null ? null : allowed.integrity();
        return list == null ? context.algorithms().integrity() : algorithms(list);
    }

    /** A call that GSM had to cipher is not left unciphered in UMTS, nor the other way round. */
    private static List<Integer> allowedEncryption(Context context) {
        AllowedUmtsAlgorithms allowed = allowed(context);
        Octets list = allowed == null ? null : allowed.encryption();
        if (list != null) {
            return algorithms(list);
        }
        Octets gsm = context.stored().get(StoredItem.GSM_ENCRYPTION);
        int permitted = gsm == null ? A5_0 : gsm.get(0);
        List<Integer> own = context.algorithms().encryption();
        if (permitted == A5_0) {
            return UEA0_ONLY;
        }
        return (permitted & A5_0) != 0 || own.equals(UEA0_ONLY)
                ? own
                : own.stream()
                        .filter(uea -> uea != EncryptionInformation.NO_ENCRYPTION)
                        .toList();
    }

    private static @Nullable AllowedUmtsAlgorithms allowed(Context context) {
        Octets given = context.stored().get(StoredItem.ALLOWED_UMTS_ALGORITHMS);
        return given == null ? null : Parameter.ALLOWED_UMTS_ALGORITHMS.decode(given);
    }

    private static List<Integer> narrowEncryption(Context context, List<Integer> offered, List<Integer> own) {
        return offered.equals(UEA0_ONLY) ? offered : narrow(context, offered, own, "UEA");
    }

    private static List<Integer> narrow(Context context, List<Integer> offered, List<Integer> own, String family) {
        if (context.towards() != Towards.RADIO || own.containsAll(offered)) {
            return offered;
        }
        List<Integer> kept = offered.stream().filter(own::contains).toList();
        if (kept.isEmpty()) {
            throw notPermitted(family);
        }
        return kept;
    }

    private static Refusal notPermitted(String family) {
        return new Refusal(Event.ALGORITHMS_NOT_PERMITTED, "none of the call's " + family + " algorithms is permitted");
    }

    /** A list of algorithms in aligned PER: four bits for the count less one, and four for each. */
    private static Octets nibbles(List<Integer> algorithms) {
        byte[] packed = new byte[algorithms.size() / 2 + 1];
        for (int i = 0; i <= algorithms.size(); i++) {
            int nibble = i == 0 ? algorithms.size() - 1 : algorithms.get(i - 1);
            packed[i / 2] |= (byte) (i % 2 == 0 ? nibble << 4 : nibble);
        }
        return Octets.wrap(packed);
    }

    private static List<Integer> algorithms(Octets packed) {
        int count = Math.min((packed.get(0) >> 4) + 1, 2 * packed.length() - 1);
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> packed.get(i / 2) >> (i % 2 == 0 ? 4 : 0) & 0x0F)
                .toList();
    }
}
