package org.baton.ranap;

import java.util.List;
import java.util.function.Function;
import org.baton.base.DecodeException;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** Reads the aligned variant of the packed encoding rules (X.691). It fails only with a DecodeException. */
final class PerReader {
    /** The unit of a fragmented length (X.691 11.9.3.8). */
    static final int FRAGMENT = 16_384;

    private final String layer;
    private final Octets data;
    private final int end;
    /** The first octet that is not yet in the window. */
    private int next;
    /** Its low {@code unread} bits come next. */
    private long window;

    private int unread;

    PerReader(String layer, Octets data) {
        this(layer, data, 0, data.length());
    }

    private PerReader(String layer, Octets data, int from, int to) {
        this.layer = layer;
        this.data = data;
        this.next = from;
        this.end = to;
    }

    boolean bit() {
        return bits(1) != 0;
    }

    /** Up to 32 bits, wherever they lie. */
    int bits(int count) {
        if (unread < count) {
            refill(count);
        }
        unread -= count;
        return (int) (window >>> unread & (1L << count) - 1);
    }

    private void refill(int needed) {
        int take = Math.min((Long.SIZE - unread) >>> 3, end - next);
        if (unread + 8 * take < needed) {
            throw fault("ends too soon");
        }
        long filled = window;
        for (int i = 0; i < take; i++) {
            filled = filled << 8 | data.get(next + i);
        }
        window = filled;
        next += take;
        unread += 8 * take;
    }

    /** Up to 32 bits from the next octet boundary. */
    int aligned(int count) {
        unread &= ~7;
        return bits(count);
    }

    /** A constrained whole number (X.691 11.5.7). */
    int integer(int min, int max) {
        int span = max - min;
        long offset;
        if (span < 255) {
            offset = bits(Integer.SIZE - Integer.numberOfLeadingZeros(span));
        } else if (span < 65_536) {
            offset = aligned(span == 255 ? 8 : 16);
        } else {
            offset = wide();
        }
        if (offset > span) {
            throw outside(min + offset, min, max);
        }
        return min + (int) offset;
    }

    /** A whole number whose range needs three or four octets: their count comes first (X.691 11.5.7.4). */
    long wide() {
        return Integer.toUnsignedLong(aligned(8 * (bits(2) + 1)));
    }

    /** A normally small number (X.691 11.6): the index of an extension. RANAP has none beyond 63. */
    int small() {
        if (bit()) {
            throw fault("more than 64 extensions of one type");
        }
        return bits(6);
    }

    /** A length determinant (X.691 11.9.3.5). One of {@link #FRAGMENT} or more means that another follows. */
    int length() {
        int first = aligned(8);
        if (first < 0x80) {
            return first;
        }
        if (first < 0xC0) {
            return (first & 0x3F) << 8 | bits(8);
        }
        if (first == 0xC0 || first > 0xC4) {
            throw fault("a fragment must have 1 to 4 blocks");
        }
        return (first & 0x3F) * FRAGMENT;
    }

    /** So many octets from the next octet boundary. */
    Octets octets(int count) {
        int from = skip(count);
        return data.slice(from, from + count);
    }

    /** An unconstrained OCTET STRING, or the content of an open type. */
    Octets octetString() {
        int length = length();
        return length < FRAGMENT ? octets(length) : fragments(length);
    }

    /** A reader for the content of an open type (X.691 11.2). */
    PerReader open() {
        int length = length();
        if (length >= FRAGMENT) {
            return new PerReader(layer, fragments(length));
        }
        int from = skip(length);
        return new PerReader(layer, data, from, from + length);
    }

    private Octets fragments(int firstLength) {
        OctetWriter joined = new OctetWriter();
        int length = firstLength;
        while (length >= FRAGMENT) {
            joined.octets(octets(length));
            length = length();
        }
        return joined.octets(octets(length)).toOctets();
    }

    private int skip(int count) {
        int left = remaining();
        if (count > left) {
            throw fault("a length of " + count + " octets, with only " + left + " left");
        }
        int from = end - left;
        next = from + count;
        unread = 0;
        return from;
    }

    /** A SEQUENCE (SIZE (1..max)) OF. */
    <T> List<T> list(int max, Function<PerReader, T> item) {
        int count = integer(1, max);
        T first = item.apply(this);
        if (count == 1) {
            return List.of(first);
        }
        @SuppressWarnings("unchecked") // the array is seen only through the list
        T[] items = (T[]) new Object[count];
        items[0] = first;
        for (int i = 1; i < count; i++) {
            items[i] = item.apply(this);
        }
        return List.of(items);
    }

    /** The whole octets that are left. */
    int remaining() {
        return end - next + (unread >>> 3);
    }

    /** Everything that this reader was made from. */
    Octets source() {
        return data;
    }

    /** Returns the value that was read, if nothing but padding follows it. */
    <T> T finish(T value) {
        if (remaining() > 0) {
            throw fault(remaining() + " octets follow the end");
        }
        return value;
    }

    DecodeException fault(String reason) {
        return new DecodeException(layer, end - remaining(), reason);
    }

    private DecodeException outside(long value, int min, int max) {
        return fault(value + " is outside " + min + ".." + max);
    }
}
