package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** The octets of Channel Type (TS 48.008 3.2.2.11). */
final class ChannelCoding {
    private static final int SPEECH = 1;
    private static final int DATA = 2;
    private static final int SIGNALLING = 3;
    private static final int SPEECH_AND_TEXT = 4;
    private static final int MORE = 0x80;
    private static final int NON_TRANSPARENT = 0x40;

    private ChannelCoding() {}

    static ChannelType read(OctetReader reader) {
        int indicator = reader.peek() & 0x0F;
        if (indicator < SPEECH || indicator > SPEECH_AND_TEXT) {
            throw reader.fault("speech/data indicator " + indicator + " is reserved");
        }
        reader.skip(1);
        int rateAndType = reader.u8();
        return switch (indicator) {
            case SIGNALLING -> new ChannelType.Signalling(rateAndType);
            case DATA -> readData(rateAndType, reader);
            default -> new ChannelType.Speech(rateAndType, readVersions(reader), indicator == SPEECH_AND_TEXT);
        };
    }

    static Octets encode(ChannelType type) {
        OctetWriter writer = new OctetWriter(12);
        if (type instanceof ChannelType.Speech speech) {
            writer.u8(speech.textTelephony() ? SPEECH_AND_TEXT : SPEECH).u8(type.rateAndType());
            List<SpeechVersion> versions = speech.versions();
            for (int i = 0; i < versions.size(); i++) {
                writer.u8(versions.get(i).value() | (i + 1 < versions.size() ? MORE : 0));
            }
        } else if (type instanceof ChannelType.Data data) {
            int octet =
                    (data.extension().isEmpty() ? 0 : MORE) | (data.transparent() ? 0 : NON_TRANSPARENT) | data.rate();
            writer.u8(DATA).u8(type.rateAndType()).u8(octet).octets(data.extension());
        } else {
            writer.u8(SIGNALLING).u8(type.rateAndType()).u8(0);
        }
        return writer.toOctets();
    }

    static int bitRate(ChannelType.Data data) {
        if (data.multislot()) {
            return data.transparent() ? transparentMultislot(data.rate()) : nonTransparentMultislot(data.rate());
        }
        return data.transparent() ? transparent(data.rate()) : nonTransparent(data.rate(), data.rateAndType());
    }

    private static List<SpeechVersion> readVersions(OctetReader reader) {
        List<SpeechVersion> versions = new ArrayList<>();
        boolean more;
        do {
            more = (reader.peek() & MORE) != 0;
            versions.add(SpeechVersion.read(reader));
        } while (more);
        return versions;
    }

    private static ChannelType readData(int rateAndType, OctetReader reader) {
        int octet = reader.u8();
        Octets extension = (octet & MORE) == 0 ? Octets.EMPTY : reader.octets(Math.max(1, reader.remaining()));
        return new ChannelType.Data(rateAndType, (octet & NON_TRANSPARENT) == 0, octet & 0x3F, extension);
    }

    private static int transparent(int rate) {
        return switch (rate) {
            case 0x3A -> 32_000;
            case 0x39 -> 28_800;
            case 0x18 -> 14_400;
            case 0x10 -> 9_600;
            case 0x11 -> 4_800;
            case 0x12 -> 2_400;
            case 0x13, 0x15 -> 1_200;
            case 0x14 -> 600;
            default -> 0;
        };
    }

    private static int nonTransparent(int rate, int rateAndType) {
        return switch (rate) {
            case 0x00 -> rateAndType == ChannelType.HALF_RATE ? 6_000 : 12_000;
            case 0x34 -> 43_500;
            case 0x31 -> 29_000;
            case 0x18 -> 14_500;
            case 0x10 -> 12_000;
            case 0x11 -> 6_000;
            default -> 0;
        };
    }

    private static int transparentMultislot(int rate) {
        return switch (rate) {
            case 0x1F -> 64_000;
            case 0x1E, 0x1D -> 56_000;
            case 0x1C -> 48_000;
            case 0x1B -> 38_400;
            case 0x3A -> 32_000;
            case 0x1A -> 28_800;
            case 0x19 -> 19_200;
            case 0x18 -> 14_400;
            case 0x10 -> 9_600;
            default -> 0;
        };
    }

    private static int nonTransparentMultislot(int rate) {
        return switch (rate) {
            case 0x16 -> 58_000;
            case 0x14 -> 48_000;
            case 0x13 -> 36_000;
            case 0x12 -> 24_000;
            case 0x11 -> 18_000;
            case 0x10 -> 12_000;
            default -> 0;
        };
    }
}
