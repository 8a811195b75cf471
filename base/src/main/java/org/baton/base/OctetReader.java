package org.baton.base;

/** A cursor that checks every length against what is left before it allocates. Numbers are big-endian. */
public final class OctetReader {
    private final String layer;
    private final Octets octets;
    private final int end;
    private int position;

    public OctetReader(String layer, Octets octets) {
        this(layer, octets, 0, octets.length());
    }

    private OctetReader(String layer, Octets octets, int position, int end) {
        this.layer = layer;
        this.octets = octets;
        this.position = position;
        this.end = end;
    }

    public int position() {
        return position;
    }

    public int remaining() {
        return end - position;
    }

    public boolean hasRemaining() {
        return position < end;
    }

    public int peek() {
        need(1);
        return octets.get(position);
    }

    public int u8() {
        need(1);
        return octets.get(position++);
    }

    public int u16() {
        return u8() << 8 | u8();
    }

    /** All 32 bits, so a value of 2^31 or more is negative. */
    public int u32() {
        return u16() << 16 | u16();
    }

    public Octets octets(int length) {
        skip(length);
        return octets.slice(position - length, position);
    }

    public Octets rest() {
        return octets(remaining());
    }

    public void skip(int length) {
        need(length);
        position += length;
    }

    /** Consumes {@code length} octets and returns a reader over them, whose offsets still count from the start. */
    public OctetReader window(int length) {
        skip(length);
        return new OctetReader(layer, octets, position - length, position);
    }

    /** The error for a fault at the cursor, for the caller to throw. */
    public DecodeException fault(String reason) {
        return new DecodeException(layer, position, reason);
    }

    private void need(int length) {
        if (length < 0 || length > end - position) {
            throw fault("needs " + Integer.toUnsignedString(length) + " octets, but " + remaining() + " are left");
        }
    }
}
