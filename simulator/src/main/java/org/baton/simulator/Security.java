package org.baton.simulator;

import org.baton.base.Octets;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/** The keys that the network gave a radio channel. */
record Security(
        @Nullable Octets kc,
        @Nullable Octets kc128,
        @Nullable Octets ck,
        @Nullable Octets ik) {
    static final Security NONE = new Security(null, null, null, null);

    static Security umts(@Nullable IntegrityProtectionInformation integrity, @Nullable EncryptionInformation cipher) {
        return new Security(
                null, null, cipher == null ? null : cipher.key(), integrity == null ? null : integrity.key());
    }

    /** What 3G_MSC-B gives its RNC when BSSAP is on E: the keys in MAP, or else those derived from Kc. */
    Security towardsUmts(Parameters map) {
        Octets integrity = map.get(Parameter.INTEGRITY_PROTECTION_INFO);
        Octets cipher = map.get(Parameter.ENCRYPTION_INFO);
        if (integrity != null) {
            return new Security(
                    kc,
                    kc128,
                    cipher == null
                            ? null
                            : RanapIe.ENCRYPTION_INFORMATION.decode(cipher).key(),
                    RanapIe.INTEGRITY_PROTECTION_INFORMATION.decode(integrity).key());
        }
        if (ik != null || kc == null || kc.length() != Long.BYTES) {
            return this;
        }
        Keys derived = Keys.fromKc(kc.asByteBuffer().getLong());
        return new Security(kc, kc128, derived.ck(), derived.ik());
    }

    /** The name of a key that would keep this mobile off the channel, or null if all are right. */
    @Nullable
    String mismatch(@Nullable Keys own) {
        if (own == null) {
            return equals(NONE) ? null : "a key for a mobile that has none";
        }
        if (kc == null && ik == null) {
            return "no key";
        }
        if (kc != null && !kc.equals(own.kc())) {
            return "a wrong Kc";
        }
        if (kc128 != null && !(own.isUmts() && kc128.equals(own.kc128()))) {
            return "a wrong Kc128";
        }
        if (ck != null && !ck.equals(own.ck())) {
            return "a wrong CK";
        }
        return ik != null && !ik.equals(own.ik()) ? "a wrong IK" : null;
    }
}
