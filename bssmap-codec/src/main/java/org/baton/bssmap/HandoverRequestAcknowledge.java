package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The HANDOVER REQUEST ACKNOWLEDGE message (TS 48.008 3.2.1). */
public record HandoverRequestAcknowledge(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_REQUEST_ACKNOWLEDGE.code();
    }

    public Octets layer3() {
        return elements.require(Ie.LAYER_3_INFORMATION);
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
