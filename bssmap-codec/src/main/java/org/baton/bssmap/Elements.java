package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The elements of a message: immutable, in order, with repeats and unknown ones kept. Occurrences count from 0. */
public final class Elements {
    public static final Elements EMPTY = new Elements(List.of());

    private final List<Element> list;

    private Elements(List<Element> list) {
        this.list = list;
    }

    public static Elements of(List<Element> elements) {
        return new Elements(List.copyOf(elements));
    }

    public static Elements of(Element... elements) {
        return new Elements(List.of(elements));
    }

    /** Keeps elements in the order of adding; {@link Bssmap#builder} puts them in wire order. */
    public static Builder builder() {
        return new Builder();
    }

    public List<Element> list() {
        return list;
    }

    /** The value part as it came, or null if absent. */
    public @Nullable Octets raw(int id, int occurrence) {
        int index = indexOf(id, occurrence);
        return index < 0 ? null : list.get(index).value();
    }

    public boolean has(Ie<?> ie) {
        return indexOf(ie.id(), 0) >= 0;
    }

    /** The first occurrence, or null if absent. Throws {@link DecodeException} if it is malformed. */
    public <T> @Nullable T get(Ie<T> ie) {
        return get(ie, 0);
    }

    public <T> @Nullable T get(Ie<T> ie, int occurrence) {
        Octets value = raw(ie.id(), occurrence);
        return value == null ? null : ie.decode(value);
    }

    /** The first occurrence. Throws {@link DecodeException} if it is absent or malformed. */
    public <T> T require(Ie<T> ie) {
        return require(ie, 0);
    }

    public <T> T require(Ie<T> ie, int occurrence) {
        T value = get(ie, occurrence);
        if (value == null) {
            String which = occurrence == 0 ? ie.name() : ie.name() + " number " + (occurrence + 1);
            throw new DecodeException("BSSMAP", 0, which + " is missing");
        }
        return value;
    }

    /** Replaces the first occurrence, or appends. {@link Bssmap#with} inserts in wire order instead. */
    public <T> Elements with(Ie<T> ie, T value) {
        return with(ie, 0, value);
    }

    /** Replaces that occurrence, or appends if it is the next one. */
    public <T> Elements with(Ie<T> ie, int occurrence, T value) {
        List<Element> changed = new ArrayList<>(list);
        int index = indexOf(ie.id(), occurrence);
        if (index >= 0) {
            changed.set(index, Element.of(ie, value));
        } else if (occurrence == 0 || indexOf(ie.id(), occurrence - 1) >= 0) {
            changed.add(Element.of(ie, value));
        } else {
            throw new IllegalArgumentException("occurrence " + occurrence + " of " + ie + " has none before it");
        }
        return of(changed);
    }

    /** Drops every occurrence. */
    public Elements without(Ie<?> ie) {
        if (!has(ie)) {
            return this;
        }
        List<Element> kept = new ArrayList<>(list);
        kept.removeIf(element -> element.id() == ie.id());
        return of(kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Elements that && list.equals(that.list);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public String toString() {
        return list.toString();
    }

    private int indexOf(int id, int occurrence) {
        int seen = 0;
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i).id() == id && seen++ == occurrence) {
                return i;
            }
        }
        return -1;
    }

    /** Collects elements in the order of adding. */
    public static final class Builder {
        private final List<Element> elements = new ArrayList<>();

        private Builder() {}

        public Builder add(Element element) {
            elements.add(element);
            return this;
        }

        public <T> Builder add(Ie<T> ie, T value) {
            return add(Element.of(ie, value));
        }

        public <T> Builder addIfPresent(Ie<T> ie, @Nullable T value) {
            return value == null ? this : add(ie, value);
        }

        public Elements build() {
            return of(elements);
        }
    }
}
