package org.baton.bssmap;

import org.jspecify.annotations.Nullable;

/** The ASSIGNMENT COMPLETE message (TS 48.008 3.2.1). */
public record AssignmentComplete(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.ASSIGNMENT_COMPLETE.code();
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

    public @Nullable AoipAddress aoipAddress() {
        return elements.get(Ie.AOIP_ADDRESS);
    }

    public @Nullable SpeechCodec codec() {
        return elements.get(Ie.SPEECH_CODEC);
    }
}
