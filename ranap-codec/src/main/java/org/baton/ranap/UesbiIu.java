package org.baton.ranap;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The known faults of a mobile, for the RNC to work around (TS 25.413 9.2.1.59). The element itself stays encoded in its
 * message, and this reading of it passes over the extensions of later releases.
 */
public record UesbiIu(@Nullable Bits a, @Nullable Bits b) {
    private static final int MAX_BITS = 128;
    private static final Codec<UesbiIu> CODEC = Codec.of(UesbiIu::read, UesbiIu::write);

    /** A string of {@code length} bits, which starts at the highest bit of the first octet. */
    public record Bits(Octets octets, int length) {
        public Bits {
            if (length < 1 || length > MAX_BITS || octets.length() != (length + 7) / 8) {
                throw new IllegalArgumentException(length + " bits in " + octets.length() + " octets are no UESBI");
            }
        }

        private static Bits read(PerReader in) {
            int length = in.integer(1, MAX_BITS);
            byte[] octets = new byte[(length + 7) / 8];
            for (int i = 0; i < octets.length; i++) {
                int count = Math.min(8, length - 8 * i);
                octets[i] = (byte) (in.aligned(count) << (8 - count));
            }
            return new Bits(Octets.wrap(octets), length);
        }

        private void write(PerWriter out) {
            out.integer(length, 1, MAX_BITS);
            for (int i = 0; i < octets.length(); i++) {
                int count = Math.min(8, length - 8 * i);
                out.aligned(octets.get(i) >> (8 - count), count);
            }
        }
    }

    /** @throws DecodeException if the octets are anything but one whole value */
    public static UesbiIu decode(Octets encoded) {
        return CODEC.decode("RANAP UESBI-Iu", encoded);
    }

    public Octets encode() {
        return CODEC.encode(this);
    }

    private static UesbiIu read(PerReader in) {
        boolean hasAdditions = in.bit();
        boolean hasA = in.bit();
        boolean hasB = in.bit();
        boolean hasElements = in.bit();
        UesbiIu value = new UesbiIu(hasA ? Bits.read(in) : null, hasB ? Bits.read(in) : null);
        Extensions.read(in, hasElements, hasAdditions);
        return value;
    }

    private void write(PerWriter out) {
        out.bit(false);
        out.bit(a != null);
        out.bit(b != null);
        out.bit(false);
        if (a != null) {
            a.write(out);
        }
        if (b != null) {
            b.write(out);
        }
    }
}
