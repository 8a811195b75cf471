package org.baton.map;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The algorithms that an RNC chose: each one octet, the RANAP type in aligned PER (TS 29.002 17.7.1). */
public record SelectedUmtsAlgorithms(
        @Nullable Octets integrity, @Nullable Octets encryption) {
    public SelectedUmtsAlgorithms {
        Constraints.size("integrityProtectionAlgorithm", integrity, 1, 1);
        Constraints.size("encryptionAlgorithm", encryption, 1, 1);
    }
}
