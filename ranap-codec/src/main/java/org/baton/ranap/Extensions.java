package org.baton.ranap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * What later releases have added to a SEQUENCE, kept encoded so that it passes through unchanged.
 *
 * @param elements the iE-Extensions
 * @param additions what follows the extension marker (X.691 19.7), an absent one as empty octets; a type without
 *     that marker has none
 */
public record Extensions(List<ProtocolIe> elements, List<Octets> additions) {
    public static final Extensions NONE = new Extensions(List.of(), List.of());

    public Extensions {
        elements = List.copyOf(elements);
        additions = List.copyOf(additions);
    }

    public static Extensions of(ProtocolIe... elements) {
        return new Extensions(List.of(elements), List.of());
    }

    public <T> @Nullable T get(RanapIe<T> ie) {
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i).id() == ie.id()) {
                return ie.decode(elements.get(i).value());
            }
        }
        return null;
    }

    boolean hasElements() {
        return this != NONE && !elements.isEmpty();
    }

    boolean hasAdditions() {
        return this != NONE && !additions.isEmpty();
    }

    static Extensions read(PerReader in, boolean hasElements, boolean hasAdditions) {
        return hasElements || hasAdditions ? readPresent(in, hasElements, hasAdditions) : NONE;
    }

    /** Reads a SEQUENCE whose one optional field is iE-Extensions, and keeps nothing of what was added to it. */
    static <T> T passingOver(PerReader in, Function<PerReader, T> fields) {
        boolean extended = in.bit();
        boolean hasElements = in.bit();
        T value = fields.apply(in);
        read(in, hasElements, extended);
        return value;
    }

    /** Begins such a SEQUENCE, with nothing added. */
    static void writeNone(PerWriter out) {
        out.bits(0, 2);
    }

    private static Extensions readPresent(PerReader in, boolean hasElements, boolean hasAdditions) {
        return new Extensions(
                hasElements ? List.of(ProtocolIe.readAll(in, 1)) : List.of(),
                hasAdditions ? readAdditions(in) : List.of());
    }

    static List<Octets> readAdditions(PerReader in) {
        boolean[] present = new boolean[in.small() + 1];
        for (int i = 0; i < present.length; i++) {
            present[i] = in.bit();
        }
        List<Octets> additions = new ArrayList<>(present.length);
        for (boolean isPresent : present) {
            additions.add(isPresent ? in.octetString() : Octets.EMPTY);
        }
        return List.copyOf(additions);
    }

    /** Ends a SEQUENCE that has an extension marker. */
    void write(PerWriter out) {
        if (this != NONE) {
            writeElements(out);
            writeAdditions(additions, out);
        }
    }

    /** Ends a SEQUENCE that has none. */
    void writeElements(PerWriter out) {
        if (hasElements()) {
            out.list(elements, ProtocolIe.MAX_COUNT, ProtocolIe::write);
        }
    }

    static void writeAdditions(List<Octets> additions, PerWriter out) {
        if (additions.isEmpty()) {
            return;
        }
        out.small(additions.size() - 1);
        for (Octets addition : additions) {
            out.bit(!addition.isEmpty());
        }
        for (Octets addition : additions) {
            if (!addition.isEmpty()) {
                out.octetString(addition);
            }
        }
    }

    @Override
    public String toString() {
        return elements + (additions.isEmpty() ? "" : " and " + additions.size() + " additions");
    }
}
