package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** The codings of values that need no type of their own. */
final class Values {
    private static final int IDENTITY_IMSI = 1;
    private static final int ODD = 0x08;
    private static final int FILLER = 0xF;
    private static final int MAX_IMSI_DIGITS = 15;

    private Values() {}

    /** Returns the value if it fits the field, so that none is cut short silently on the wire. */
    static int unsigned(String field, int value, int bits) {
        if (value >>> bits != 0) {
            throw new IllegalArgumentException(field + " must be 0 to " + ((1 << bits) - 1) + ", not " + value);
        }
        return value;
    }

    /** A mobile identity of type IMSI (TS 24.008 10.5.1.4). */
    static String readImsi(OctetReader reader) {
        int first = reader.peek();
        if ((first & 0x07) != IDENTITY_IMSI) {
            throw reader.fault("identity type " + (first & 0x07) + " is not IMSI");
        }
        int count = 2 * reader.remaining() - ((first & ODD) != 0 ? 1 : 2);
        if (count < 1 || count > MAX_IMSI_DIGITS) {
            throw reader.fault("an IMSI has 1 to 15 digits, not " + count);
        }
        char[] digits = new char[count];
        for (int i = 0; i < count; i++) {
            int digit = i % 2 == 0 ? reader.peek() >> 4 : reader.peek() & 0x0F;
            if (digit > 9) {
                throw reader.fault("digit " + (i + 1) + " is not decimal");
            }
            digits[i] = (char) ('0' + digit);
            if (i % 2 == 0) {
                reader.skip(1);
            }
        }
        return new String(digits);
    }

    static Octets encodeImsi(String digits) {
        int count = digits.length();
        if (count < 1 || count > MAX_IMSI_DIGITS) {
            throw new IllegalArgumentException("an IMSI has 1 to 15 digits, not " + count);
        }
        OctetWriter writer = new OctetWriter(8).u8(digit(digits, 0) << 4 | (count % 2 == 1 ? ODD : 0) | IDENTITY_IMSI);
        for (int i = 1; i < count; i += 2) {
            writer.u8((i + 1 < count ? digit(digits, i + 1) : FILLER) << 4 | digit(digits, i));
        }
        return writer.toOctets();
    }

    /** All 32 bits, the least significant octet first (TS 48.008 3.2.2.105). */
    static int readCallId(OctetReader reader) {
        return Integer.reverseBytes(reader.u32());
    }

    static Octets encodeCallId(int id) {
        return Octets.of(id, id >> 8, id >> 16, id >> 24);
    }

    static List<Integer> readCallIds(OctetReader reader) {
        List<Integer> ids = new ArrayList<>();
        while (reader.hasRemaining()) {
            ids.add(readCallId(reader));
        }
        return List.copyOf(ids);
    }

    static Octets encodeCallIds(List<Integer> ids) {
        OctetWriter writer = new OctetWriter();
        for (int id : ids) {
            writer.octets(encodeCallId(id));
        }
        return writer.toOctets();
    }

    private static int digit(String digits, int index) {
        char digit = digits.charAt(index);
        if (digit < '0' || digit > '9') {
            throw new IllegalArgumentException("digit " + (index + 1) + " of the IMSI is not decimal");
        }
        return digit - '0';
    }
}
