package org.baton.bssmap;

import org.jspecify.annotations.Nullable;

/** The HANDOVER PERFORMED message (TS 48.008 3.2.1). */
public record HandoverPerformed(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_PERFORMED.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }

    public CellIdentifier cell() {
        return elements.require(Ie.CELL_IDENTIFIER);
    }

    public @Nullable Integer chosenChannel() {
        return elements.get(Ie.CHOSEN_CHANNEL);
    }

    public @Nullable Integer chosenEncryptionAlgorithm() {
        return elements.get(Ie.CHOSEN_ENCRYPTION_ALGORITHM);
    }

    public @Nullable SpeechVersion speechVersion() {
        return elements.get(Ie.SPEECH_VERSION);
    }
}
