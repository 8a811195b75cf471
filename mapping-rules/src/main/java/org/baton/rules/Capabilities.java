package org.baton.rules;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.ChannelType;
import org.jspecify.annotations.Nullable;

/**
 * What the mobile says that it can do, in SETUP, EMERGENCY SETUP and CALL CONFIRMED (TS 24.008 10.5.4.5, 10.5.4.32).
 * A mobile that has said nothing within the gateway's hearing is taken to have whatever is asked about.
 */
final class Capabilities {
    private static final int CALL_CONTROL = 0x03;
    private static final int EXTENDED_TRANSACTION = 0x70;
    private static final int SETUP = 0x05;
    private static final int CALL_CONFIRMED = 0x08;
    private static final int EMERGENCY_SETUP = 0x0E;
    private static final int BEARER_CAPABILITY = 0x04;
    private static final int SUPPORTED_CODECS = 0x40;

    /** The extension bit: set in the last octet of a group, and in an element that has only one octet. */
    private static final int LAST = 0x80;

    private static final int DUAL_RATE = 0x40;
    private static final int OTHER_EXTENSION = 0x40;
    private static final int NO_VERSION_FOR_GERAN = 0x0F;
    private static final int SYSTEM_GSM = 0;
    private static final int SYSTEM_UMTS = 4;
    private static final int UTRAN_CODECS = CodecType.UMTS_AMR.bit()
            | CodecType.UMTS_AMR_2.bit()
            | CodecType.UMTS_AMR_WB.bit()
            | CodecType.UMTS_EVS.bit();

    /** A channel coding for data, with its bit in octets 6e and 6g together. */
    private record Coding(int bit, int userRate, int radioRate) {
        int rateFor(ChannelType.Data channel) {
            return channel.transparent() ? userRate : radioRate;
        }
    }

    private static final List<Coding> CODINGS = List.of(
            new Coding(0x0800, 4_800, 6_000),
            new Coding(0x1000, 9_600, 12_000),
            new Coding(0x4000, 14_400, 14_500),
            new Coding(0x0040, 28_800, 29_000),
            new Coding(0x0020, 32_000, 32_000),
            new Coding(0x0010, 43_200, 43_500));

    /** Octets 6e and 6g of a mobile that sends neither: TCH/F4.8 and TCH/F9.6, on one channel. */
    private static final Octets BASIC_DATA = Octets.of(0x18, 0);

    private record Message(
            int type, List<Octets> bearers, @Nullable Octets codecList) {}

    private Capabilities() {}

    static boolean has(Stored stored, CodecType codec) {
        Octets bitmap = stored.get(StoredItem.MOBILE_CODECS);
        return bitmap == null || (bitmap(bitmap) & codec.bit()) != 0;
    }

    /** The channel with no more time slots than the mobile has. Null if the mobile cannot reach the rate on it. */
    static ChannelType.@Nullable Data fit(ChannelType.Data channel, int rate, Stored stored) {
        Octets octets = stored.get(StoredItem.MOBILE_CHANNEL_CODINGS);
        if (octets == null) {
            return channel;
        }
        int acceptable = octets.get(0) << 8 | octets.get(1);
        if (!channel.multislot()) {
            return CODINGS.stream()
                    .filter(coding -> coding.rateFor(channel) >= channel.bitRate())
                    .findFirst()
                    .filter(coding -> (acceptable & coding.bit()) != 0)
                    .map(coding -> channel)
                    .orElse(null);
        }
        int slots = Math.min(octets.get(0) & 0x07, channel.rateAndType() & 0x07) + 1;
        boolean reached = CODINGS.stream()
                .anyMatch(coding -> (acceptable & coding.bit()) != 0 && slots * coding.rateFor(channel) >= rate);
        return reached && slots > 1
                ? new ChannelType.Data(
                        (channel.rateAndType() & ~0x07) | (slots - 1),
                        channel.transparent(),
                        channel.rate(),
                        channel.extension())
                : null;
    }

    /** What is to be stored of the mobile's codecs. Null if the message is not about speech. */
    static @Nullable Octets codecs(Octets nas, Context context) {
        Message message = read(nas);
        if (message == null) {
            return null;
        }
        Octets speech = message.bearers().stream()
                .filter(Capabilities::isSpeech)
                .findFirst()
                .orElse(null);
        Octets list = message.codecList();
        if (speech == null && list == null) {
            // Full rate alone needs neither element (9.3.2.2, 9.3.8.1), but nor does a data call that is confirmed.
            boolean fullRateOnly = message.type() == EMERGENCY_SETUP
                    || (message.bearers().isEmpty() && !context.stored().has(StoredItem.MOBILE_CODECS));
            if (!fullRateOnly) {
                return null;
            }
        }
        int named = (speech == null ? 0 : versions(speech)) | (listed(list, SYSTEM_GSM) & ~UTRAN_CODECS);
        int utran = listed(list, SYSTEM_UMTS) & UTRAN_CODECS;
        // Without a list the mobile has only the default codec, which depends on whether it names any of GSM
        // (5.2.1.11).
        int fallback = (named == 0 ? CodecType.UMTS_AMR : CodecType.UMTS_AMR_2).bit();
        int all = named | implied(speech) | (utran == 0 ? fallback : utran);
        return Octets.of(all & 0xFF, all >> 8);
    }

    /** What is to be stored of the mobile's channels for data. Null if the message is not about data. */
    static @Nullable Octets channelCodings(Octets nas) {
        Message message = read(nas);
        Octets data = message == null
                ? null
                : message.bearers().stream()
                        .filter(bearer -> !isSpeech(bearer))
                        .findFirst()
                        .orElse(null);
        if (data == null) {
            return null;
        }
        int octet6 = afterGroup(data, afterGroup(data, afterGroup(data, 0)));
        int length = afterGroup(data, octet6) - octet6;
        return length <= 5 ? BASIC_DATA : Octets.of(data.get(octet6 + 5), length > 7 ? data.get(octet6 + 7) : 0);
    }

    /** Null for any other message, and for one that is cut short. */
    private static @Nullable Message read(Octets nas) {
        if (nas.length() < 2 || (nas.get(0) & 0x0F) != CALL_CONTROL) {
            return null;
        }
        int at = (nas.get(0) & EXTENDED_TRANSACTION) == EXTENDED_TRANSACTION ? 2 : 1;
        int type = at < nas.length() ? nas.get(at++) & 0x3F : 0;
        if (type != SETUP && type != CALL_CONFIRMED && type != EMERGENCY_SETUP) {
            return null;
        }
        List<Octets> bearers = new ArrayList<>(2);
        Octets codecList = null;
        while (at < nas.length()) {
            int id = nas.get(at++);
            if ((id & LAST) != 0) {
                continue;
            }
            if (at == nas.length() || at + nas.get(at) >= nas.length()) {
                return null;
            }
            Octets value = Nas.lengthAndValue(nas, at);
            at += 1 + nas.get(at);
            if (id == BEARER_CAPABILITY && value != null) {
                bearers.add(value);
            } else if (id == SUPPORTED_CODECS && codecList == null) {
                codecList = value;
            }
        }
        return type == SETUP && bearers.isEmpty() ? null : new Message(type, bearers, codecList);
    }

    private static boolean isSpeech(Octets bearer) {
        return (bearer.get(0) & 0x07) == 0;
    }

    /** The speech versions of octets 3a and following. */
    private static int versions(Octets speech) {
        int bitmap = 0;
        for (int at = 1; at < afterGroup(speech, 0); at++) {
            CodecType codec = CodecType.ofBearerCapability(speech.get(at) & 0x0F);
            bitmap |= codec == null || (speech.get(at) & OTHER_EXTENSION) != 0 ? 0 : codec.bit();
        }
        return bitmap;
    }

    /** What the radio channel requirement stands for. */
    private static int implied(@Nullable Octets speech) {
        if (speech == null) {
            return CodecType.GSM_FR.bit();
        }
        if (afterGroup(speech, 0) > 1 && (speech.get(1) & 0x0F) == NO_VERSION_FOR_GERAN) {
            return 0;
        }
        return CodecType.GSM_FR.bit() | ((speech.get(0) & DUAL_RATE) == 0 ? 0 : CodecType.GSM_HR.bit());
    }

    private static int listed(@Nullable Octets list, int system) {
        for (int at = 0; list != null && at + 1 < list.length(); at += 2 + list.get(at + 1)) {
            Octets bitmap = list.get(at) == system ? Nas.lengthAndValue(list, at + 1) : null;
            if (bitmap != null) {
                return bitmap(bitmap);
            }
        }
        return 0;
    }

    private static int bitmap(Octets octets) {
        return octets.get(0) | (octets.length() > 1 ? octets.get(1) << 8 : 0);
    }

    private static int afterGroup(Octets bearer, int start) {
        int at = start;
        while (at < bearer.length() && (bearer.get(at) & LAST) == 0) {
            at++;
        }
        return Math.min(at + 1, bearer.length());
    }
}
