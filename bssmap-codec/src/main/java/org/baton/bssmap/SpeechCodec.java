package org.baton.bssmap;

import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/**
 * A speech codec element (TS 48.008 3.2.2.103, 3.2.2.104).
 *
 * @param type a codec type, or an extended one such as {@link #CS_DATA}
 * @param flags any of {@link #FI}, {@link #PI}, {@link #PT} and {@link #TF}
 * @param configuration for the AMR family, bit n is Sn; for data, the redundancy octet; otherwise 0
 */
public record SpeechCodec(int type, int flags, int configuration) {
    public static final int GSM_FR = 0x0;
    public static final int GSM_HR = 0x1;
    public static final int GSM_EFR = 0x2;
    public static final int FR_AMR = 0x3;
    public static final int HR_AMR = 0x4;
    public static final int FR_AMR_WB = 0x9;
    public static final int OHR_AMR = 0xB;
    public static final int OFR_AMR_WB = 0xC;
    public static final int OHR_AMR_WB = 0xD;
    public static final int CS_DATA = 0xFD;

    /** Compressed speech over IP. */
    public static final int FI = 0x80;
    /** PCM over IP. */
    public static final int PI = 0x40;
    /** PCM over TDM. */
    public static final int PT = 0x20;
    /** Tandem-free operation. */
    public static final int TF = 0x10;

    private static final int EXTENSION = 0xF;
    private static final int UNDEFINED = -1;

    public SpeechCodec {
        int length = configurationLength(type);
        if (length == UNDEFINED) {
            throw new IllegalArgumentException(undefined(type));
        }
        if ((flags & ~(FI | PI | PT | TF)) != 0) {
            throw new IllegalArgumentException(
                    "codec flags are FI, PI, PT and TF, not 0x" + Integer.toHexString(flags));
        }
        Values.unsigned("codec configuration", configuration, 8 * length);
    }

    static SpeechCodec read(OctetReader reader) {
        int first = reader.u8();
        boolean extended = (first & 0x0F) == EXTENSION;
        int type = extended ? reader.u8() : first & 0x0F;
        int length = configurationLength(type);
        if (length == UNDEFINED || extended != (type > EXTENSION)) {
            throw reader.fault(extended ? "extended " + undefined(type) : undefined(type));
        }
        int configuration = 0;
        for (int i = 0; i < length; i++) {
            configuration |= reader.u8() << (8 * i);
        }
        return new SpeechCodec(type, first & 0xF0, configuration);
    }

    Octets encode() {
        OctetWriter writer = new OctetWriter(3).u8(flags | Math.min(type, EXTENSION));
        if (type > EXTENSION) {
            writer.u8(type);
        }
        for (int i = 0; i < configurationLength(type); i++) {
            writer.u8(configuration >> (8 * i));
        }
        return writer.toOctets();
    }

    private static int configurationLength(int type) {
        return switch (type) {
            case GSM_FR, GSM_HR, GSM_EFR -> 0;
            case FR_AMR_WB, OFR_AMR_WB, OHR_AMR_WB, CS_DATA -> 1;
            case FR_AMR, HR_AMR, OHR_AMR -> 2;
            default -> UNDEFINED;
        };
    }

    private static String undefined(int type) {
        return "codec type " + type + " is not defined for the A interface";
    }
}
