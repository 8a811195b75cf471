package org.baton.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.SpeechCodec;
import org.baton.bssmap.SpeechVersion;
import org.baton.ranap.RabParameters;
import org.jspecify.annotations.Nullable;

/** The GSM channel for a RAB, and the codecs of A over IP for a channel. */
final class Channels {
    static final ChannelType SIGNALLING = new ChannelType.Signalling(ChannelType.SDCCH);

    private static final int UP_TO_FOUR_SLOTS = 0x23;
    private static final int RATE_CODES = 64;
    private static final ChannelType NARROWBAND = new ChannelType.Speech(
            ChannelType.FULL_RATE, List.of(SpeechVersion.FR_AMR, SpeechVersion.EFR, SpeechVersion.FR));
    private static final ChannelType WIDEBAND = new ChannelType.Speech(
            ChannelType.FULL_RATE,
            List.of(SpeechVersion.FR_AMR_WB, SpeechVersion.FR_AMR, SpeechVersion.EFR, SpeechVersion.FR));

    /** With every configuration that TS 28.062 allows the codec. */
    private static final Map<SpeechVersion, SpeechCodec> CODECS = Map.of(
            SpeechVersion.FR, compressed(SpeechCodec.GSM_FR, 0),
            SpeechVersion.HR, compressed(SpeechCodec.GSM_HR, 0),
            SpeechVersion.EFR, compressed(SpeechCodec.GSM_EFR, 0),
            SpeechVersion.FR_AMR, compressed(SpeechCodec.FR_AMR, 0x57FF),
            SpeechVersion.HR_AMR, compressed(SpeechCodec.HR_AMR, 0x073F),
            SpeechVersion.OHR_AMR, compressed(SpeechCodec.OHR_AMR, 0x57FF),
            SpeechVersion.FR_AMR_WB, compressed(SpeechCodec.FR_AMR_WB, 0x01),
            SpeechVersion.OFR_AMR_WB, compressed(SpeechCodec.OFR_AMR_WB, 0x15),
            SpeechVersion.OHR_AMR_WB, compressed(SpeechCodec.OHR_AMR_WB, 0x01));

    private Channels() {}

    /** For data, the slowest channel that is fast enough. Null if GSM has none. */
    static @Nullable ChannelType of(RabParameters rab) {
        int rate = rab.maxBitrate().get(0);
        if (rab.sourceStatistics() == RabParameters.SourceStatistics.SPEECH) {
            return rate > RabProfiles.AMR_MAX_RATE ? WIDEBAND : NARROWBAND;
        }
        boolean transparent = rab.trafficClass() == RabParameters.TrafficClass.CONVERSATIONAL;
        return IntStream.of(ChannelType.FULL_RATE, UP_TO_FOUR_SLOTS)
                .boxed()
                .flatMap(slots ->
                        IntStream.range(0, RATE_CODES).mapToObj(code -> new ChannelType.Data(slots, transparent, code)))
                .filter(channel -> channel.bitRate() >= rate)
                .min(Comparator.comparingInt(ChannelType.Data::bitRate))
                .orElse(null);
    }

    static boolean isWideband(SpeechVersion version) {
        return version.equals(SpeechVersion.FR_AMR_WB)
                || version.equals(SpeechVersion.OFR_AMR_WB)
                || version.equals(SpeechVersion.OHR_AMR_WB);
    }

    static List<SpeechCodec> codecs(ChannelType channel) {
        if (channel instanceof ChannelType.Speech speech) {
            return speech.versions().stream()
                    .map(CODECS::get)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return channel instanceof ChannelType.Data
                ? List.of(new SpeechCodec(SpeechCodec.CS_DATA, SpeechCodec.PI, 0))
                : List.of();
    }

    private static SpeechCodec compressed(int type, int configuration) {
        return new SpeechCodec(type, SpeechCodec.FI, configuration);
    }
}
