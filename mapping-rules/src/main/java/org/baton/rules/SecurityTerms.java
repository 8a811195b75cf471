package org.baton.rules;

import static org.baton.rules.Conversions.conversion;
import static org.baton.rules.Conversions.plain;
import static org.baton.rules.Locals.fact;
import static org.baton.rules.Locals.value;

import org.baton.base.Octets;
import org.baton.map.Parameter;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.RanapIe;

/** The local values and the conversions that security.yaml names. */
final class SecurityTerms {
    private SecurityTerms() {}

    static void defineLocals() {
        value("gsm-encryption", Security::gsmEncryption);
        value("kc128", Security::kc128);
        value("integrity", Security::integrity);
        value("encryption", Security::encryption);
        value("allowed-gsm-algorithms", context -> Octets.of(Permitted.gsm(context)));
        value("allowed-umts-algorithms", Permitted::allowedUmts);
        value("selected-umts-algorithms", Security::selectedUmts);
        value("stand-in-integrity-algorithm", Security::standInIntegrity);
        value("stand-in-encryption-algorithm", Security::standInEncryption);
        value("sole-gsm-algorithm", Security::soleGsmAlgorithm);
        fact("umts-keys-missing", SecurityTerms::lacksUmtsKeys);
    }

    /** A relay leaves the question to its anchor, which may have the keys. */
    private static boolean lacksUmtsKeys(Context context) {
        return UmtsKeys.areMissing(context.stored()) && !context.isTowards(Towards.ANCHOR) && !staysInUmts(context);
    }

    /** To refuse the relocation of a call that is not yet ciphered would save nothing. */
    private static boolean staysInUmts(Context context) {
        Signal request = context.step() == Step.REQUEST ? context.signal() : null;
        return request != null && Cells.isFromUmts(request) && Permitted.gsm(context) == Permitted.A5_0;
    }

    static void defineConversions() {
        plain("umts-challenge", Nas::umtsChallenge);
        plain("gsm-response", Nas::gsmResponse);
        plain("umts-response", Nas::umtsResponse);
        plain("any-challenge", value -> Nas.umtsChallenge(value) == null ? null : Octets.EMPTY);
        plain("kc", UmtsKeys::kcIn);
        conversion("umts-algorithm-for", Security::umtsAlgorithmFor);
        plain(
                "key-status-from-map",
                value -> RanapIe.KEY_STATUS.encode(RecordMapper.INSTANCE.toRanap(Parameter.KEY_STATUS.decode(value))));
        plain(
                "key-status-to-map",
                value -> Parameter.KEY_STATUS.encode(RecordMapper.INSTANCE.toMap(RanapIe.KEY_STATUS.decode(value))));
        plain(
                "selected-integrity",
                value -> Parameter.SELECTED_UMTS_ALGORITHMS.decode(value).integrity());
        plain(
                "selected-encryption",
                value -> Parameter.SELECTED_UMTS_ALGORITHMS.decode(value).encryption());
        plain(
                "real-integrity-algorithm",
                value -> RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM.decode(value)
                                == IntegrityProtectionInformation.NO_VALUE
                        ? null
                        : value);
    }
}
