package org.baton.base;

import java.util.Arrays;

/** Builds an {@link Octets}. Numbers are big-endian. */
public final class OctetWriter {
    private byte[] bytes;
    private int length;

    public OctetWriter() {
        this(64);
    }

    public OctetWriter(int capacity) {
        bytes = new byte[capacity];
    }

    public int length() {
        return length;
    }

    public OctetWriter u8(int value) {
        reserve(1);
        bytes[length++] = (byte) value;
        return this;
    }

    public OctetWriter u16(int value) {
        reserve(2);
        bytes[length] = (byte) (value >> 8);
        bytes[length + 1] = (byte) value;
        length += 2;
        return this;
    }

    public OctetWriter u32(int value) {
        return u16(value >> 16).u16(value);
    }

    public OctetWriter octets(Octets value) {
        reserve(value.length());
        value.copyTo(bytes, length);
        length += value.length();
        return this;
    }

    /** Overwrites an octet already written: a length or a pointer that was not known then. */
    public OctetWriter set(int index, int value) {
        bytes[index] = (byte) value;
        return this;
    }

    /** Gives up what was written, without a copy if the capacity was exact. The writer is then empty. */
    public Octets toOctets() {
        Octets written = Octets.wrap(length == bytes.length ? bytes : Arrays.copyOf(bytes, length));
        bytes = Octets.EMPTY.bytes;
        length = 0;
        return written;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length * 2));
        }
    }
}
