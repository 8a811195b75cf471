package org.baton.map.ber;

import java.util.Arrays;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** Writes elements with the shortest definite lengths, as TS 29.002 17.1.1 asks of a sender. */
public final class BerWriter {
    private static final int ROOM_FOR_HEADERS = 16;

    private byte[] bytes;
    private int size;

    /** @param expected about how many octets of contents will be written */
    public BerWriter(int expected) {
        bytes = new byte[expected + ROOM_FOR_HEADERS];
    }

    /** One whole element. */
    public static Octets wrap(int tag, Octets contents) {
        // With a tag of one octet the array is then exactly full.
        int size = 1 + lengthOctets(contents.length()) + contents.length();
        return new BerWriter(size - ROOM_FOR_HEADERS).element(tag, contents).toOctets();
    }

    /** The contents of an integer. */
    public static Octets signed(int value) {
        int count = (Integer.SIZE - Integer.numberOfLeadingZeros(value < 0 ? ~value : value)) / 8 + 1;
        byte[] contents = new byte[count];
        for (int i = 0; i < count; i++) {
            contents[i] = (byte) (value >> (8 * (count - 1 - i)));
        }
        return Octets.wrap(contents);
    }

    /** Writes an element, or nothing if {@code contents} is null. */
    public BerWriter element(int tag, @Nullable Octets contents) {
        if (contents == null) {
            return this;
        }
        tag(tag);
        int count = lengthOctets(contents.length());
        reserve(count);
        putLength(size, contents.length());
        size += count;
        return verbatim(contents);
    }

    public BerWriter integer(int tag, int value) {
        return element(tag, signed(value));
    }

    /** Writes octets that are already encoded. */
    public BerWriter verbatim(Octets elements) {
        reserve(elements.length());
        elements.copyTo(bytes, size);
        size += elements.length();
        return this;
    }

    /** Starts a constructed element, and returns the mark with which to {@link #close} it. */
    public int open(int tag) {
        tag(tag);
        u8(0);
        return size;
    }

    public BerWriter close(int mark) {
        int length = size - mark;
        int more = lengthOctets(length) - 1;
        if (more > 0) {
            reserve(more);
            System.arraycopy(bytes, mark, bytes, mark + more, length);
            size += more;
        }
        putLength(mark - 1, length);
        return this;
    }

    /** Nothing may be written afterwards. */
    public Octets toOctets() {
        return Octets.wrap(size == bytes.length ? bytes : Arrays.copyOf(bytes, size));
    }

    private void tag(int tag) {
        u8(tag);
        int number = tag >> 8;
        for (int shift = 14; shift >= 0; shift -= 7) {
            if (number >> shift != 0) {
                u8((number >> shift & 0x7F) | (shift == 0 ? 0 : 0x80));
            }
        }
    }

    private static int lengthOctets(int length) {
        return length < 0x80 ? 1 : 1 + (Integer.SIZE + 7 - Integer.numberOfLeadingZeros(length)) / 8;
    }

    private void putLength(int at, int length) {
        int following = lengthOctets(length) - 1;
        bytes[at] = (byte) (following == 0 ? length : 0x80 | following);
        for (int i = 1; i <= following; i++) {
            bytes[at + i] = (byte) (length >> (8 * (following - i)));
        }
    }

    private void u8(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more + ROOM_FOR_HEADERS, bytes.length * 2));
        }
    }
}
