package org.baton.ranap;

import org.baton.base.Octets;

/** An ENUMERATED type (X.691 14), whose constants are declared in the order of the specification. */
final class Enumerated<E extends Enum<E>> implements Codec<E> {
    private final E[] values;
    private final int rootCount;
    private final boolean extensible;
    private final Octets[] encodings;

    private Enumerated(E[] values, int rootCount, boolean extensible) {
        this.values = values;
        this.rootCount = rootCount;
        this.extensible = extensible;
        encodings = new Octets[values.length];
        for (E value : values) {
            PerWriter out = new PerWriter(1);
            write(value, out);
            encodings[value.ordinal()] = out.finish();
        }
    }

    static <E extends Enum<E>> Enumerated<E> closed(E[] values) {
        return new Enumerated<>(values, values.length, false);
    }

    /** @param rootCount how many values stand before the extension marker */
    static <E extends Enum<E>> Enumerated<E> extensible(E[] values, int rootCount) {
        return new Enumerated<>(values, rootCount, true);
    }

    E read(PerReader in) {
        if (!extensible || !in.bit()) {
            return values[in.integer(0, rootCount - 1)];
        }
        int index = rootCount + in.small();
        if (index >= values.length) {
            throw in.fault(values[0].getDeclaringClass().getSimpleName() + " " + index + " is of a later release");
        }
        return values[index];
    }

    void write(E value, PerWriter out) {
        int index = value.ordinal();
        if (extensible) {
            out.bit(index >= rootCount);
        }
        if (index < rootCount) {
            out.integer(index, 0, rootCount - 1);
        } else {
            out.small(index - rootCount);
        }
    }

    @Override
    public E decode(String layer, Octets encoded) {
        PerReader in = new PerReader(layer, encoded);
        return in.finish(read(in));
    }

    @Override
    public Octets encode(E value) {
        return encodings[value.ordinal()];
    }
}
