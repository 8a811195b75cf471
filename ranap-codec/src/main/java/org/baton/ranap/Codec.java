package org.baton.ranap;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.baton.base.Octets;

/** How the value of an element is read and written. */
interface Codec<T> {
    /** @param layer names the element in an error */
    T decode(String layer, Octets encoded);

    Octets encode(T value);

    static <T> Codec<T> of(Function<PerReader, T> reader, BiConsumer<T, PerWriter> writer) {
        return new Codec<>() {
            @Override
            public T decode(String layer, Octets encoded) {
                PerReader in = new PerReader(layer, encoded);
                return in.finish(reader.apply(in));
            }

            @Override
            public Octets encode(T value) {
                PerWriter out = new PerWriter(48);
                writer.accept(value, out);
                return out.finish();
            }
        };
    }

    static Codec<Integer> integer(int min, int max) {
        return of(in -> in.integer(min, max), (value, out) -> out.integer(value, min, max));
    }

    /** A string of a fixed number of bits, as a number. */
    static Codec<Integer> bits(int count) {
        return of(in -> in.bits(count), (value, out) -> out.bits(value, count));
    }

    /** An OCTET STRING (SIZE (min..max)). */
    static Codec<Octets> octetString(int min, int max) {
        return of(in -> in.octets(in.integer(min, max)), (value, out) -> {
            out.integer(value.length(), min, max);
            out.octets(value);
        });
    }

    /** An OCTET STRING of any length. */
    static Codec<Octets> octetString() {
        return new Codec<>() {
            @Override
            public Octets decode(String layer, Octets encoded) {
                PerReader in = new PerReader(layer, encoded);
                return in.finish(in.octetString());
            }

            @Override
            public Octets encode(Octets value) {
                PerWriter out = new PerWriter(PerWriter.sizeWithLength(value.length()));
                out.octetString(value);
                return out.finish();
            }
        };
    }

    /** A value that stays encoded. */
    static Codec<Octets> opaque() {
        return new Codec<>() {
            @Override
            public Octets decode(String layer, Octets encoded) {
                return encoded;
            }

            @Override
            public Octets encode(Octets value) {
                return value;
            }
        };
    }
}
