package org.baton.ranap;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.baton.base.Octets;

/** Writes the aligned variant of the packed encoding rules (X.691). A value outside its type is refused. */
final class PerWriter {
    private static final int FRAGMENT = PerReader.FRAGMENT;

    private byte[] bytes;
    private int size;
    /** Its low {@code pending} bits, fewer than 32, are not yet in the array. */
    private long window;

    private int pending;

    PerWriter(int capacity) {
        bytes = new byte[capacity];
    }

    /** How many octets {@link #octetString} writes; a little more for a fragmented one. */
    static int sizeWithLength(int length) {
        return length + (length < 0x80 ? 1 : 2 + length / FRAGMENT);
    }

    void bit(boolean set) {
        put(set ? 1 : 0, 1);
    }

    /** Up to 31 bits, wherever they fall. */
    void bits(int value, int count) {
        if (value >>> count != 0) {
            throw outside(value, 0, (1L << count) - 1);
        }
        put(value, count);
    }

    /** Up to 31 bits from the next octet boundary. */
    void aligned(int value, int count) {
        align();
        bits(value, count);
    }

    private void put(long value, int count) {
        window = window << count | value;
        pending += count;
        if (pending >= Integer.SIZE) {
            drain();
        }
    }

    private void align() {
        put(0, -pending & 7);
    }

    private void drain() {
        reserve(pending >>> 3);
        byte[] target = bytes;
        int at = size;
        int left = pending;
        while (left >= 8) {
            left -= 8;
            target[at++] = (byte) (window >>> left);
        }
        size = at;
        pending = left;
    }

    private void flush() {
        align();
        drain();
    }

    private void reserve(int count) {
        if (count > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, 2 * size + count);
        }
    }

    /** A constrained whole number (X.691 11.5.7). */
    void integer(int value, int min, int max) {
        if (value < min || value > max) {
            throw outside(value, min, max);
        }
        int span = max - min;
        if (span < 255) {
            put(value - min, Integer.SIZE - Integer.numberOfLeadingZeros(span));
        } else if (span < 65_536) {
            align();
            put(value - min, span == 255 ? 8 : 16);
        } else {
            wide(value - min);
        }
    }

    /** A whole number whose range needs three or four octets: their count comes first (X.691 11.5.7.4). */
    void wide(long value) {
        if (value >>> Integer.SIZE != 0) {
            throw outside(value, 0, 0xFFFF_FFFFL);
        }
        int octets = (Long.SIZE + 7 - Long.numberOfLeadingZeros(value | 1)) >>> 3;
        put(octets - 1, 2);
        align();
        put(value, 8 * octets);
    }

    /** A normally small number (X.691 11.6): the index of an extension. */
    void small(int value) {
        bit(false);
        bits(value, 6);
    }

    /** A length determinant below {@link PerReader#FRAGMENT} (X.691 11.9.3.6 and 11.9.3.7). */
    void length(int length) {
        if (length < 0x80) {
            aligned(length, 8);
        } else {
            aligned(0b10, 2);
            bits(length, 14);
        }
    }

    /** The octets alone, from the next octet boundary. */
    void octets(Octets value) {
        flush();
        reserve(value.length());
        value.copyTo(bytes, size);
        size += value.length();
    }

    /** An unconstrained OCTET STRING, or the content of an open type. */
    void octetString(Octets value) {
        Octets rest = value.length() < FRAGMENT ? value : fragments(value);
        length(rest.length());
        octets(rest);
    }

    /** Writes the whole blocks and returns the rest, which needs a length even if it is empty (X.691 11.9.3.8). */
    private Octets fragments(Octets value) {
        int from = 0;
        while (value.length() - from >= FRAGMENT) {
            int blocks = Math.min(4, (value.length() - from) / FRAGMENT);
            aligned(0xC0 | blocks, 8);
            octets(value.slice(from, from + blocks * FRAGMENT));
            from += blocks * FRAGMENT;
        }
        return value.slice(from);
    }

    /** Starts an open type in place, leaving one octet for its length. Give the result to {@link #close}. */
    int open() {
        aligned(0, 8);
        drain();
        return size;
    }

    void close(int start) {
        flush();
        int length = size - start;
        if (length < 0x80) {
            bytes[start - 1] = (byte) length;
        } else if (length < FRAGMENT) {
            reserve(1);
            System.arraycopy(bytes, start, bytes, start + 1, length);
            bytes[start - 1] = (byte) (0x80 | length >>> 8);
            bytes[start] = (byte) length;
            size++;
        } else {
            Octets content = Octets.wrap(Arrays.copyOfRange(bytes, start, size));
            size = start - 1;
            octetString(content);
        }
    }

    /** A SEQUENCE (SIZE (1..max)) OF. */
    <T> void list(List<T> items, int max, BiConsumer<T, PerWriter> item) {
        integer(items.size(), 1, max);
        for (int i = 0; i < items.size(); i++) {
            item.accept(items.get(i), this);
        }
    }

    /** Pads the last octet and gives up the array: nothing may be written afterwards. */
    Octets finish() {
        flush();
        return Octets.wrap(size == bytes.length ? bytes : Arrays.copyOf(bytes, size));
    }

    private static IllegalArgumentException outside(long value, long min, long max) {
        return new IllegalArgumentException(value + " is outside " + min + ".." + max);
    }
}
