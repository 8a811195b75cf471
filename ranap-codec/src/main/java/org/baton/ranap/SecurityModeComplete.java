package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** SECURITY MODE COMPLETE (TS 25.413 9.1.27). */
public record SecurityModeComplete(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.SECURITY_MODE_COMPLETE;
    }

    public int chosenIntegrityProtectionAlgorithm() {
        return elements.require(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM);
    }

    public @Nullable Integer chosenEncryptionAlgorithm() {
        return elements.get(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM);
    }
}
