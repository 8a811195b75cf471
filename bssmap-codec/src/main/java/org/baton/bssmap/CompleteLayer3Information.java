package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The COMPLETE LAYER 3 INFORMATION message (TS 48.008 3.2.1). */
public record CompleteLayer3Information(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.COMPLETE_LAYER_3_INFORMATION.code();
    }

    public CellIdentifier cell() {
        return elements.require(Ie.CELL_IDENTIFIER);
    }

    public Octets layer3() {
        return elements.require(Ie.LAYER_3_INFORMATION);
    }

    public @Nullable SpeechCodecList codecs() {
        return elements.get(Ie.SPEECH_CODEC_LIST);
    }
}
