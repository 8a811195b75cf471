package org.baton.rules;

import java.util.Arrays;
import java.util.List;
import org.baton.bssmap.ChannelType;
import org.baton.ranap.ErrorRatio;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabParameters.SourceStatistics;
import org.baton.ranap.RabParameters.TrafficClass;
import org.baton.ranap.SduFormat;
import org.baton.ranap.SduParameters;
import org.baton.ranap.SduParameters.DeliveryOfErroneousSdu;
import org.baton.ranap.UserPlaneInformation;
import org.jspecify.annotations.Nullable;

/** The RAB for each circuit-switched service (TS 26.102 5, TS 26.202 5, TR 23.910). */
final class RabProfiles {
    /** @param codec its id in TS 26.103, which is also the NAS synchronisation indicator; null for data */
    record Profile(
            RabParameters parameters,
            UserPlaneInformation userPlane,
            @Nullable Integer codec) {}

    static final int UMTS_AMR = 5;
    static final int UMTS_AMR_2 = 6;
    static final int UMTS_AMR_WB = 10;
    static final int AMR_MAX_RATE = 12_200;

    private static final int SPEECH_DELAY = 80;
    private static final ErrorRatio CLASS_A_SDU_ERRORS = new ErrorRatio(7, 3);
    private static final UserPlaneInformation SUPPORT_MODE =
            new UserPlaneInformation(UserPlaneInformation.Mode.SUPPORT, 0b11);
    private static final UserPlaneInformation TRANSPARENT_MODE =
            new UserPlaneInformation(UserPlaneInformation.Mode.TRANSPARENT, 0b01);

    /** Bits of classes A, B and C, at 12.2, 7.4, 5.9 and 4.75 kbit/s and in a silence descriptor. */
    static final Profile AMR = speech(
            UMTS_AMR_2,
            AMR_MAX_RATE,
            4_750,
            244,
            protectedSubflow(81, 61, 55, 42, 39),
            subflow(new ErrorRatio(1, 3), 103, 87, 63, 53, 0),
            subflow(new ErrorRatio(5, 3), 60, 0, 0, 0, 0));

    /** Bits of classes A and B, at 12.65, 8.85 and 6.6 kbit/s and in a silence descriptor. */
    static final Profile AMR_WB = speech(
            UMTS_AMR_WB,
            12_650,
            6_600,
            253,
            protectedSubflow(72, 64, 54, 40),
            subflow(new ErrorRatio(1, 3), 181, 113, 78, 0));

    private RabProfiles() {}

    /** @throws Refusal if the rate's code is a reserved one */
    static Profile data(ChannelType.Data channel) {
        int rate = channel.bitRate();
        if (rate == 0) {
            throw new Refusal(Event.UNSUPPORTED_BEARER, "the Channel Type has a reserved data rate");
        }
        if (channel.transparent()) {
            int sduBits = rate >= 32_000 ? 640 : rate / 50;
            return data(
                    TrafficClass.CONVERSATIONAL, rate, sduBits, 180, subflow(new ErrorRatio(1, 4)), TRANSPARENT_MODE);
        }
        int userRate = rate <= 14_500 ? 14_400 : rate <= 29_000 ? 28_800 : 57_600;
        return data(TrafficClass.STREAMING, userRate, 576, 250, subflow(new ErrorRatio(1, 3), 576), SUPPORT_MODE);
    }

    private static Profile data(
            TrafficClass type, int rate, int sduBits, int delay, SduParameters subflow, UserPlaneInformation mode) {
        return new Profile(
                RabParameters.symmetric(type, rate, rate, sduBits, List.of(subflow), delay, SourceStatistics.UNKNOWN),
                mode,
                null);
    }

    private static Profile speech(int codec, int maximum, int guaranteed, int sduBits, SduParameters... subflows) {
        return new Profile(
                RabParameters.symmetric(
                        TrafficClass.CONVERSATIONAL,
                        maximum,
                        guaranteed,
                        sduBits,
                        List.of(subflows),
                        SPEECH_DELAY,
                        SourceStatistics.SPEECH),
                SUPPORT_MODE,
                codec);
    }

    private static SduParameters protectedSubflow(int... sizes) {
        return new SduParameters(CLASS_A_SDU_ERRORS, new ErrorRatio(1, 6), DeliveryOfErroneousSdu.YES, formats(sizes));
    }

    private static SduParameters subflow(ErrorRatio residualBitErrors, int... sizes) {
        return new SduParameters(
                null, residualBitErrors, DeliveryOfErroneousSdu.NO_ERROR_DETECTION_CONSIDERATION, formats(sizes));
    }

    private static List<SduFormat> formats(int... sizes) {
        return Arrays.stream(sizes).mapToObj(SduFormat::new).toList();
    }
}
