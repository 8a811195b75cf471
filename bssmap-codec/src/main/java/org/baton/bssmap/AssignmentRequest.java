package org.baton.bssmap;

import org.jspecify.annotations.Nullable;

/** The ASSIGNMENT REQUEST message (TS 48.008 3.2.1). */
public record AssignmentRequest(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.ASSIGNMENT_REQUEST.code();
    }

    public ChannelType channelType() {
        return elements.require(Ie.CHANNEL_TYPE);
    }

    public @Nullable Priority priority() {
        return elements.get(Ie.PRIORITY);
    }

    public @Nullable CircuitIdentityCode circuit() {
        return elements.get(Ie.CIRCUIT_IDENTITY_CODE);
    }

    public @Nullable AoipAddress aoipAddress() {
        return elements.get(Ie.AOIP_ADDRESS);
    }

    public @Nullable SpeechCodecList codecs() {
        return elements.get(Ie.SPEECH_CODEC_LIST);
    }

    public @Nullable Integer callIdentifier() {
        return elements.get(Ie.CALL_IDENTIFIER);
    }
}
