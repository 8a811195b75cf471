package org.baton.map.ber;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a run of elements with definite lengths, which is what {@link BerGuard} leaves. It checks each length
 * against what is left, and copies only the octets that are asked for.
 */
public final class BerReader {
    /** What {@link #peek()} returns after the last element. */
    public static final int END = -1;

    static final int INDEFINITE = -1;
    private static final int MAX_TAG_NUMBER_OCTETS = 3;

    private final String layer;
    private final Octets octets;
    private final int end;
    private int position;

    public BerReader(String layer, Octets octets) {
        this(layer, octets, 0, octets.length());
    }

    private BerReader(String layer, Octets octets, int position, int end) {
        this.layer = layer;
        this.octets = octets;
        this.position = position;
        this.end = end;
    }

    public int position() {
        return position;
    }

    public boolean hasNext() {
        return position < end;
    }

    /** The tag of the next element, or {@link #END}. */
    public int peek() {
        if (!hasNext()) {
            return END;
        }
        int start = position;
        int tag = tag();
        position = start;
        return tag;
    }

    /** The contents of the next element, which must have this tag. */
    public Octets contents(int tag) {
        return take(open(tag));
    }

    /** The contents of the next element if it has this tag. The same tag in the other form is a fault. */
    public @Nullable Octets optional(int tag) {
        return Tags.same(peek(), tag) ? contents(tag) : null;
    }

    public int integer(int tag) {
        int start = position;
        Octets contents = contents(tag);
        if (contents.isEmpty() || contents.length() > Integer.BYTES) {
            throw new DecodeException(layer, start, "an integer of " + contents.length() + " octets");
        }
        return signed(contents);
    }

    /** The value of an integer's contents, which have one to four octets. */
    public static int signed(Octets contents) {
        int value = (byte) contents.get(0);
        for (int i = 1; i < contents.length(); i++) {
            value = value << 8 | contents.get(i);
        }
        return value;
    }

    /** Passes the next element, and returns a reader over its contents whose offsets still count from the start. */
    public BerReader enter(int tag) {
        return window(open(tag));
    }

    /** The whole next element: tag, length and contents. */
    public Octets element() {
        int start = position;
        skip();
        return octets.slice(start, position);
    }

    public void skip() {
        int length = open(peek());
        position += length;
    }

    /** The contents of the next element, if it has this tag and is whole. Never a fault: it is for damaged input. */
    public @Nullable Octets salvage(int tag) {
        int start = position;
        try {
            // An absent element costs no exception, since a gateway in overload reads every Begin this way.
            return peek() == tag ? contents(tag) : null;
        } catch (DecodeException damaged) {
            position = start;
            return null;
        }
    }

    public void expectEnd() {
        if (hasNext()) {
            throw fault("unexpected element " + Tags.describe(peek()));
        }
    }

    /** The error for a fault at the cursor, for the caller to throw. */
    public DecodeException fault(String reason) {
        return new DecodeException(layer, position, reason);
    }

    private int open(int expected) {
        if (!hasNext()) {
            throw fault(expected == END ? "an element is missing" : Tags.describe(expected) + " is missing");
        }
        int start = position;
        int tag = tag();
        if (tag != expected) {
            throw new DecodeException(
                    layer, start, "expected " + Tags.describe(expected) + ", but found " + Tags.describe(tag));
        }
        int length = length();
        if (length == INDEFINITE) {
            throw fault("an indefinite length where none can be");
        }
        return length;
    }

    int tag() {
        int first = u8();
        if ((first & Tags.LONG_FORM) != Tags.LONG_FORM) {
            return first;
        }
        int number = 0;
        for (int i = 0; i < MAX_TAG_NUMBER_OCTETS; i++) {
            int octet = u8();
            number = number << 7 | (octet & 0x7F);
            if (octet < 0x80 && number < Tags.LONG_FORM) {
                throw fault("tag number " + number + " is in the long form");
            }
            if (octet < 0x80) {
                return number << 8 | first;
            }
        }
        throw fault("a tag number of more than " + MAX_TAG_NUMBER_OCTETS + " octets");
    }

    /** A length that fits in what is left, or {@link #INDEFINITE}. */
    int length() {
        int start = position;
        int first = u8();
        if (first == 0x80) {
            return INDEFINITE;
        }
        long length = first < 0x80 ? first : 0;
        for (int left = first - 0x80; left > 0 && length <= Integer.MAX_VALUE; left--) {
            length = length << 8 | u8();
        }
        if (length > end - position) {
            throw new DecodeException(
                    layer, start, "a length of " + length + " octets, but " + (end - position) + " are left");
        }
        return (int) length;
    }

    Octets take(int length) {
        position += length;
        return octets.slice(position - length, position);
    }

    BerReader window(int length) {
        position += length;
        return new BerReader(layer, octets, position - length, position);
    }

    void pass(int length) {
        position += length;
    }

    private int u8() {
        if (!hasNext()) {
            throw fault("ends in the middle of an element");
        }
        return octets.get(position++);
    }
}
