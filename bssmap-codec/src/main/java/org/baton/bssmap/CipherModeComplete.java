package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The CIPHER MODE COMPLETE message (TS 48.008 3.2.1). */
public record CipherModeComplete(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CIPHER_MODE_COMPLETE.code();
    }

    public @Nullable Octets layer3MessageContents() {
        return elements.get(Ie.LAYER_3_MESSAGE_CONTENTS);
    }

    public @Nullable Integer chosenEncryptionAlgorithm() {
        return elements.get(Ie.CHOSEN_ENCRYPTION_ALGORITHM);
    }
}
