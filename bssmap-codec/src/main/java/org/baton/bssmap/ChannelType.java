package org.baton.bssmap;

import java.util.List;
import org.baton.base.Octets;

/** The radio channel that a call needs (TS 48.008 3.2.2.11). */
public sealed interface ChannelType {
    /** For signalling: SDCCH only. */
    int SDCCH = 0x01;

    int FULL_RATE = 0x08;
    int HALF_RATE = 0x09;
    int FULL_RATE_PREFERRED = 0x0A;
    int HALF_RATE_PREFERRED = 0x0B;

    /** For speech: either rate, as the order of the speech versions prefers. */
    int ANY_RATE = 0x0F;

    /** The "channel rate and type" octet. The constants name its usual values. */
    int rateAndType();

    /**
     * A speech channel.
     *
     * @param versions the permitted speech versions, the most preferred first
     * @param textTelephony whether CTM text telephony goes with the speech
     */
    record Speech(int rateAndType, List<SpeechVersion> versions, boolean textTelephony) implements ChannelType {
        public Speech {
            Values.unsigned("channel rate and type", rateAndType, 8);
            if (versions.isEmpty()) {
                throw new IllegalArgumentException("a speech channel needs a speech version");
            }
            versions = List.copyOf(versions);
        }

        public Speech(int rateAndType, List<SpeechVersion> versions) {
            this(rateAndType, versions, false);
        }
    }

    /**
     * A circuit-switched data channel.
     *
     * @param rate the six-bit code of the rate: see {@link #bitRate}
     * @param extension octets 5a and 5b (allowed radio interface rates, asymmetry preference), where sent
     */
    record Data(int rateAndType, boolean transparent, int rate, Octets extension) implements ChannelType {
        public Data {
            Values.unsigned("channel rate and type", rateAndType, 8);
            Values.unsigned("data rate", rate, 6);
        }

        public Data(int rateAndType, boolean transparent, int rate) {
            this(rateAndType, transparent, rate, Octets.EMPTY);
        }

        /** Whether several full rate channels may be combined. */
        public boolean multislot() {
            return (rateAndType & 0xE8) == 0x20;
        }

        /**
         * In bit/s: the user rate if transparent, and otherwise the highest total rate on the radio interface. 0 for a
         * reserved code.
         */
        public int bitRate() {
            return ChannelCoding.bitRate(this);
        }
    }

    /** A channel for signalling only, which needs no bearer. */
    record Signalling(int rateAndType) implements ChannelType {
        public Signalling {
            Values.unsigned("channel rate and type", rateAndType, 8);
        }
    }
}
