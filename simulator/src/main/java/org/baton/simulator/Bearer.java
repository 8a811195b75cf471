package org.baton.simulator;

/** What a call carries. */
public enum Bearer {
    /** No traffic channel and no RAB. */
    SIGNALLING,
    AMR,
    AMR_WB,
    /** Non-transparent circuit-switched data, at 14.4 kbit/s. */
    DATA;

    boolean isSpeech() {
        return this == AMR || this == AMR_WB;
    }

    /** A handover may change the codec, but not the service. */
    boolean serves(Bearer wanted) {
        return this == wanted || (isSpeech() && wanted.isSpeech());
    }
}
