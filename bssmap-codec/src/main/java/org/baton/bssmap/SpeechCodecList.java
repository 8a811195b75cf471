package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** Codecs, the most preferred first (TS 48.008 3.2.2.103). */
public record SpeechCodecList(List<SpeechCodec> codecs) {
    public SpeechCodecList {
        codecs = List.copyOf(codecs);
    }

    public static SpeechCodecList of(SpeechCodec... codecs) {
        return new SpeechCodecList(List.of(codecs));
    }

    static SpeechCodecList read(OctetReader reader) {
        List<SpeechCodec> codecs = new ArrayList<>();
        while (reader.hasRemaining()) {
            codecs.add(SpeechCodec.read(reader));
        }
        return new SpeechCodecList(codecs);
    }

    Octets encode() {
        OctetWriter writer = new OctetWriter();
        for (SpeechCodec codec : codecs) {
            writer.octets(codec.encode());
        }
        return writer.toOctets();
    }
}
