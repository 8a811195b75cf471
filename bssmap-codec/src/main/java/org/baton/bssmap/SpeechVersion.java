package org.baton.bssmap;

import org.baton.base.OctetReader;
import org.baton.base.Octets;

/** A speech version identifier (TS 48.008 3.2.2.11, 3.2.2.51). Values without a constant are kept. */
public record SpeechVersion(int value) {
    public static final SpeechVersion FR = new SpeechVersion(0x01);
    public static final SpeechVersion EFR = new SpeechVersion(0x11);
    public static final SpeechVersion FR_AMR = new SpeechVersion(0x21);
    public static final SpeechVersion OFR_AMR_WB = new SpeechVersion(0x41);
    public static final SpeechVersion FR_AMR_WB = new SpeechVersion(0x42);
    public static final SpeechVersion HR = new SpeechVersion(0x05);
    public static final SpeechVersion HR_AMR = new SpeechVersion(0x25);
    public static final SpeechVersion OHR_AMR = new SpeechVersion(0x45);
    public static final SpeechVersion OHR_AMR_WB = new SpeechVersion(0x46);

    public SpeechVersion {
        Values.unsigned("speech version", value, 7);
    }

    static SpeechVersion read(OctetReader reader) {
        return new SpeechVersion(reader.u8() & 0x7F);
    }

    Octets encode() {
        return Octets.of(value);
    }
}
