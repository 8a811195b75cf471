package org.baton.rules;

import static org.baton.ranap.EncryptionInformation.NO_ENCRYPTION;
import static org.baton.rules.KeyConversion.KC_OCTETS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.map.AllowedUmtsAlgorithms;
import org.baton.map.Parameter;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.RanapIe;
import org.baton.ranap.SourceToTargetContainer;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms that a call may use. What call control permitted for a system stands. For the other system the
 * gateway offers its own, and "no encryption" only if call control permitted that. Only towards the gateway's own radio
 * nodes is an offer narrowed to what the gateway permits.
 */
final class Permitted {
    static final int A5_0 = 0x01;
    static final int A5_4 = 0x10;

    // What is offered by a gateway that permits no cipher of a system itself: a neighbour may have one.
    private static final int USUAL_A5 = 0x0A;
    private static final List<Integer> USUAL_UEA = List.of(2, 1);

    private static final List<Integer> UEA0_ONLY = List.of(NO_ENCRYPTION);

    private Permitted() {}

    /** A bitmap, as in Encryption Information. */
    static int gsm(Context context) {
        Stored stored = context.stored();
        Octets given = stored.get(StoredItem.GSM_ENCRYPTION);
        if (given != null) {
            return given.get(0);
        }
        Octets allowed = stored.get(StoredItem.ALLOWED_GSM_ALGORITHMS);
        if (allowed != null) {
            return allowed.get(0);
        }
        EncryptionInformation umts = context.stored(StoredItem.ENCRYPTION, RanapIe.ENCRYPTION_INFORMATION);
        if (umts == null || isClear(umts.permittedAlgorithms())) {
            return A5_0;
        }
        // A5/4 needs the keys of a UMTS authentication.
        boolean fromKc = umts.key().equals(KeyConversion.c4(umts.key().slice(0, KC_OCTETS)));
        int own = context.algorithms().gsm();
        int ciphers = own & ~A5_0 & ~(fromKc ? A5_4 : 0);
        int clear = umts.permittedAlgorithms().contains(NO_ENCRYPTION) ? own & A5_0 : 0;
        boolean ownWillDo = ciphers != 0 || (clear != 0 && mayBeLeftInClear(context));
        return (ownWillDo ? ciphers : USUAL_A5) | clear;
    }

    /** For a call that was given no UMTS keys, and so no list with them. */
    static List<Integer> integrity(Context context) {
        AllowedUmtsAlgorithms allowed = allowedUmts(context.stored());
        Octets list = allowed == null ? null : allowed.integrity();
        return list == null ? context.algorithms().integrity() : unpack(list);
    }

    /** For a call that was given no UMTS keys, and so no list with them. */
    static List<Integer> encryption(Context context) {
        AllowedUmtsAlgorithms allowed = allowedUmts(context.stored());
        Octets list = allowed == null ? null : allowed.encryption();
        if (list != null) {
            return unpack(list);
        }
        Octets gsm = context.stored().get(StoredItem.GSM_ENCRYPTION);
        if (gsm == null || gsm.get(0) == A5_0) {
            return UEA0_ONLY;
        }
        List<Integer> own = context.algorithms().encryption();
        boolean clear = (gsm.get(0) & A5_0) != 0 && own.contains(NO_ENCRYPTION);
        boolean ownWillDo = !isClear(own) || (clear && mayBeLeftInClear(context));
        List<Integer> offered = new ArrayList<>(ownWillDo ? own : USUAL_UEA);
        offered.removeAll(UEA0_ONLY);
        if (clear) {
            offered.add(NO_ENCRYPTION);
        }
        return offered;
    }

    /** Whether call control has asked for a GSM cipher, and does not permit a channel in clear. */
    static boolean demandsGsmCipher(Stored stored) {
        Octets gsm = stored.get(StoredItem.GSM_ENCRYPTION);
        return gsm != null && gsm.get(0) != 0 && (gsm.get(0) & A5_0) == 0;
    }

    static int narrowGsm(Context context, int offered) {
        if (context.towards() != Towards.RADIO) {
            return offered;
        }
        // Where call control allows no ciphering, that is not for the gateway to forbid.
        int kept = offered & (context.algorithms().gsm() | A5_0);
        if (kept == 0 || (kept == A5_0 && offered != A5_0 && !mayBeLeftInClear(context))) {
            throw notPermitted("A5");
        }
        return kept;
    }

    static List<Integer> narrowIntegrity(Context context, List<Integer> offered) {
        return narrow(context, offered, context.algorithms().integrity(), "UIA");
    }

    static List<Integer> narrowEncryption(Context context, List<Integer> offered) {
        if (isClear(offered)) {
            return offered;
        }
        List<Integer> kept = narrow(context, offered, context.algorithms().encryption(), "UEA");
        if (isClear(kept) && !mayBeLeftInClear(context)) {
            throw notPermitted("UEA");
        }
        return kept;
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

    /**
     * The gateway's own narrowing must not end a call's ciphering. Where no node has said what it chose, a call that is
     * being handed over counts as ciphered, and one that is being told to cipher does not yet.
     */
    private static boolean mayBeLeftInClear(Context context) {
        Stored stored = context.stored();
        if (Cells.isUmts(stored.cell()) || context.raw(RanapIe.SOURCE_TO_TARGET_CONTAINER) != null) {
            Integer chosen = chosenUea(context);
            return chosen == null ? context.step() != Step.REQUEST : chosen == NO_ENCRYPTION;
        }
        Octets chosen = stored.get(StoredItem.CHOSEN_GSM_ALGORITHM);
        return chosen == null ? context.step() != Step.REQUEST : !isGsmCipher(chosen);
    }

    /** A relay that is offered a relocation has only the source's container to go by. */
    private static @Nullable Integer chosenUea(Context context) {
        Octets selected = context.stored().get(StoredItem.SELECTED_UMTS_ALGORITHMS);
        if (selected != null) {
            Octets chosen = Parameter.SELECTED_UMTS_ALGORITHMS.decode(selected).encryption();
            return chosen == null ? NO_ENCRYPTION : RanapIe.CHOSEN_ENCRYPTION_ALGORITHM.decode(chosen);
        }
        SourceToTargetContainer container = context.get(RanapIe.SOURCE_TO_TARGET_CONTAINER);
        if (container == null) {
            return null;
        }
        return container.cipheringKey() == null
                ? Integer.valueOf(NO_ENCRYPTION)
                : container.chosenEncryptionForSignalling();
    }

    /** In Chosen Encryption Algorithm, 1 is no encryption and 2 is A5/1. */
    static boolean isGsmCipher(Octets chosen) {
        return chosen.get(0) > 1;
    }

    private static boolean isClear(List<Integer> ueas) {
        return UEA0_ONLY.containsAll(ueas);
    }

    private static Refusal notPermitted(String family) {
        return new Refusal(Event.ALGORITHMS_NOT_PERMITTED, "none of the call's " + family + " algorithms is permitted");
    }

    /** MAP allowedUMTS-Algorithms. */
    static Octets allowedUmts(Context context) {
        return Parameter.ALLOWED_UMTS_ALGORITHMS.encode(
                new AllowedUmtsAlgorithms(pack(integrity(context)), pack(encryption(context))));
    }

    private static @Nullable AllowedUmtsAlgorithms allowedUmts(Stored stored) {
        Octets given = stored.get(StoredItem.ALLOWED_UMTS_ALGORITHMS);
        return given == null ? null : Parameter.ALLOWED_UMTS_ALGORITHMS.decode(given);
    }

    /** A list of algorithms in aligned PER: four bits for the count less one, and four for each. */
    private static Octets pack(List<Integer> algorithms) {
        byte[] packed = new byte[algorithms.size() / 2 + 1];
        for (int i = 0; i <= algorithms.size(); i++) {
            int nibble = i == 0 ? algorithms.size() - 1 : algorithms.get(i - 1);
            packed[i / 2] |= (byte) (i % 2 == 0 ? nibble << 4 : nibble);
        }
        return Octets.wrap(packed);
    }

    private static List<Integer> unpack(Octets packed) {
        int count = Math.min((packed.get(0) >> 4) + 1, 2 * packed.length() - 1);
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> packed.get(i / 2) >> (i % 2 == 0 ? 4 : 0) & 0x0F)
                .toList();
    }
}
