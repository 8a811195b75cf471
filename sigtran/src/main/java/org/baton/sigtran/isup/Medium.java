package org.baton.sigtran.isup;

/** The transmission medium requirements that a handover uses (Q.763 3.54). */
public enum Medium {
    SPEECH(0),
    UNRESTRICTED_64K(2),
    AUDIO_3_1_KHZ(3);

    private final int code;

    Medium(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
