package org.baton.map;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The algorithms that an RNC may choose: each RANAP's list of permitted ones in aligned PER (TS 29.002 17.7.1). */
public record AllowedUmtsAlgorithms(
        @Nullable Octets integrity, @Nullable Octets encryption) {
    public AllowedUmtsAlgorithms {
        Constraints.size("integrityProtectionAlgorithms", integrity, 1, 9);
        Constraints.size("encryptionAlgorithms", encryption, 1, 9);
    }
}
