package org.baton.ranap;

import java.util.Arrays;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a message: its protocolIEs and its protocolExtensions, each in order, unknown ones included.
 * Immutable. A value is decoded each time that it is asked for, so a bad one fails only those who need it.
 */
public final class Elements {
    static final ProtocolIe[] NO_FIELDS = {};
    public static final Elements EMPTY = new Elements(null, NO_FIELDS, NO_FIELDS, List.of());

    /** Tells {@link #with} where a new element belongs. It takes no part in equality. */
    private final @Nullable MessageType type;

    final ProtocolIe[] ies;
    final ProtocolIe[] extensions;
    final List<Octets> additions;

    Elements(@Nullable MessageType type, ProtocolIe[] ies, ProtocolIe[] extensions, List<Octets> additions) {
        this.type = type;
        this.ies = ies;
        this.extensions = extensions;
        this.additions = additions;
    }

    /** Exactly these, in this order. {@link RanapMessage#builder} is the way to follow the specification. */
    public static Elements of(List<ProtocolIe> protocolIes, List<ProtocolIe> protocolExtensions) {
        return new Elements(null, protocolIes.toArray(NO_FIELDS), protocolExtensions.toArray(NO_FIELDS), List.of());
    }

    public List<ProtocolIe> protocolIes() {
        return List.of(ies);
    }

    public List<ProtocolIe> protocolExtensions() {
        return List.of(extensions);
    }

    /** The encoded value of the first element with this id, in either list. */
    public @Nullable Octets raw(int id) {
        for (ProtocolIe field : ies) {
            if (field.id() == id) {
                return field.value();
            }
        }
        for (ProtocolIe field : extensions) {
            if (field.id() == id) {
                return field.value();
            }
        }
        return null;
    }

    public boolean has(RanapIe<?> ie) {
        return raw(ie.id()) != null;
    }

    /** @throws DecodeException if the element is malformed */
    public <T> @Nullable T get(RanapIe<T> ie) {
        Octets value = raw(ie.id());
        return value == null ? null : ie.decode(value);
    }

    /** @throws DecodeException if the element is missing or malformed */
    public <T> T require(RanapIe<T> ie) {
        return ie.decode(requireRaw(ie));
    }

    Octets requireRaw(RanapIe<?> ie) {
        Octets value = raw(ie.id());
        if (value == null) {
            throw new DecodeException(type == null ? "RANAP" : "RANAP " + type.specName(), 0, ie + " is missing");
        }
        return value;
    }

    /** The items of a list element; none if it is absent. */
    <T> List<T> items(RanapIe<List<T>> ie) {
        List<T> items = get(ie);
        return items == null ? List.of() : items;
    }

    /**
     * Replaces a value where it stands, or adds it where the layout of the message that these came from puts it.
     *
     * @throws IllegalArgumentException if the element is absent and has no such place
     */
    public <T> Elements with(RanapIe<T> ie, T value) {
        return new Draft(type, this).put(ie.id(), ie.encode(value)).toElements();
    }

    public Elements without(RanapIe<?> ie) {
        return without(ie.id());
    }

    public Elements without(int id) {
        return raw(id) == null ? this : new Draft(type, this).remove(id).toElements();
    }

    static Elements read(@Nullable MessageType type, PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new Elements(
                type,
                ProtocolIe.readAll(in, 0),
                hasExtensions ? ProtocolIe.readAll(in, 1) : NO_FIELDS,
                extended ? Extensions.readAdditions(in) : List.of());
    }

    void write(PerWriter out) {
        out.bit(!additions.isEmpty());
        out.bit(extensions.length > 0);
        write(ies, 0, out);
        if (extensions.length > 0) {
            write(extensions, 1, out);
        }
        Extensions.writeAdditions(additions, out);
    }

    private static void write(ProtocolIe[] fields, int atLeast, PerWriter out) {
        out.integer(fields.length, atLeast, ProtocolIe.MAX_COUNT);
        for (ProtocolIe field : fields) {
            field.write(out);
        }
    }

    /** Exact but for additions and fragments, so that a message is nearly always written into its final array. */
    int expectedSize() {
        int size = extensions.length > 0 ? 5 : 3;
        for (ProtocolIe field : ies) {
            size += field.encodedSize();
        }
        for (ProtocolIe field : extensions) {
            size += field.encodedSize();
        }
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Elements that
                && Arrays.equals(ies, that.ies)
                && Arrays.equals(extensions, that.extensions)
                && additions.equals(that.additions);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(ies) + Arrays.hashCode(extensions);
    }

    @Override
    public String toString() {
        return Arrays.toString(ies) + (extensions.length == 0 ? "" : " " + Arrays.toString(extensions));
    }
}
