package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** SECURITY MODE COMMAND (TS 25.413 9.1.26). */
public record SecurityModeCommand(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.SECURITY_MODE_COMMAND;
    }

    public IntegrityProtectionInformation integrityProtectionInformation() {
        return elements.require(RanapIe.INTEGRITY_PROTECTION_INFORMATION);
    }

    public @Nullable EncryptionInformation encryptionInformation() {
        return elements.get(RanapIe.ENCRYPTION_INFORMATION);
    }

    public KeyStatus keyStatus() {
        return elements.require(RanapIe.KEY_STATUS);
    }
}
