package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * One information element as it travels, known or not.
 *
 * @param value the value part, without identifier or length
 */
public record Element(int id, Octets value) {
    public Element {
        Ie<?> ie = Ie.byId(Values.unsigned("element identifier", id, 8));
        if (ie != null) {
            ie.checkLength(value);
        }
    }

    public static <T> Element of(Ie<T> ie, T value) {
        return new Element(ie.id(), ie.encode(value));
    }

    /** Null if the identifier is unknown. */
    public @Nullable Ie<?> ie() {
        return Ie.byId(id);
    }

    /** The specification's name, or the identifier of an unknown element. */
    public String name() {
        return nameOf(id);
    }

    /** Never shows a key. */
    @Override
    public String toString() {
        Ie<?> ie = ie();
        return name() + "=" + (ie != null && ie.isSecret() ? "(hidden)" : value.hex());
    }

    static String nameOf(int id) {
        Ie<?> ie = Ie.byId(id);
        return ie != null ? ie.name() : "element 0x" + Octets.of(id).hex();
    }
}
