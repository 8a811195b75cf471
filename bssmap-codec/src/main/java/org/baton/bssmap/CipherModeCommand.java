package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The CIPHER MODE COMMAND message (TS 48.008 3.2.1). */
public record CipherModeCommand(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CIPHER_MODE_COMMAND.code();
    }

    public EncryptionInformation encryptionInformation() {
        return elements.require(Ie.ENCRYPTION_INFORMATION);
    }

    public @Nullable Octets kc128() {
        return elements.get(Ie.KC128);
    }
}
