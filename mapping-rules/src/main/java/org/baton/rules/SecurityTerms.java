package org.baton.rules;

import static org.baton.rules.Conversions.conversion;
import static org.baton.rules.Conversions.plain;
import static org.baton.rules.Locals.fact;
import static org.baton.rules.Locals.value;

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
        value("allowed-gsm-algorithms", Security::allowedGsm);
        value("allowed-umts-algorithms", Security::allowedUmts);
        value("selected-umts-algorithms", Security::selectedUmts);
        value("stand-in-integrity-algorithm", Security::standInIntegrity);
        fact("umts-keys-missing", context -> UmtsKeys.areMissing(context.stored()));
    }

    static void defineConversions() {
        plain("umts-challenge", Nas::umtsChallenge);
        conversion("umts-algorithm-for", Security::umtsAlgorithmFor);
        plain(
                "key-status-from-map",
                value -> RanapIe.KEY_STATUS.encode(org.baton.ranap.KeyStatus.valueOf(
                        Parameter.KEY_STATUS.decode(value).name())));
        plain(
                "key-status-to-map",
                value -> Parameter.KEY_STATUS.encode(org.baton.map.KeyStatus.valueOf(
                        RanapIe.KEY_STATUS.decode(value).name())));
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
