package org.baton.map;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of an argument or a result: immutable, and compared by their octets. Each is checked as it comes in,
 * so reading never fails. Iteration gives those that are present, in the order of {@link Parameter#all()}.
 */
public final class Parameters implements Iterable<Parameter<?>> {
    public static final Parameters EMPTY = new Builder().build();

    /** Elements of a later release. Their tags mean something only in the type that they came in. */
    record Unknown(String type, Octets elements) {}

    private record Entry(Parameter<?> parameter, Octets raw, Object value) {}

    /** One bit a parameter; the entries stand in the order of their bits. */
    private final long present;

    private final Entry[] entries;
    private final @Nullable Unknown unknown;

    private Parameters(long present, Entry[] entries, @Nullable Unknown unknown) {
        this.present = present;
        this.entries = entries;
        this.unknown = unknown;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return new Builder().putAll(this);
    }

    public boolean isEmpty() {
        return present == 0 && unknown == null;
    }

    public boolean has(Parameter<?> parameter) {
        return (present & bit(parameter)) != 0;
    }

    @SuppressWarnings("unchecked") // Builder stores under a Parameter<T> only a T.
    public <T> @Nullable T get(Parameter<T> parameter) {
        return has(parameter) ? (T) entries[place(present, parameter)].value() : null;
    }

    /** The contents octets, with any extensions that the value does not show. */
    public @Nullable Octets raw(Parameter<?> parameter) {
        return has(parameter) ? entries[place(present, parameter)].raw() : null;
    }

    /** As {@link Builder#put}. */
    public <T> Parameters with(Parameter<T> parameter, @Nullable T value) {
        return toBuilder().put(parameter, value).build();
    }

    /** As {@link Builder#putRaw}. */
    public Parameters withRaw(Parameter<?> parameter, Octets contents) {
        return toBuilder().putRaw(parameter, contents).build();
    }

    public Parameters without(Parameter<?> parameter) {
        return has(parameter) ? toBuilder().remove(parameter).build() : this;
    }

    /** Both sets together. Where both have a parameter, the other's value wins. */
    public Parameters withAll(Parameters other) {
        return other.isEmpty() ? this : toBuilder().putAll(other).build();
    }

    @Override
    public Iterator<Parameter<?>> iterator() {
        Parameter<?>[] keys = new Parameter<?>[entries.length];
        Arrays.setAll(keys, i -> entries[i].parameter());
        return List.of(keys).iterator();
    }

    @Nullable
    Unknown unknown() {
        return unknown;
    }

    /** The size of all contents octets together. */
    int octets() {
        int sum = 0;
        for (Entry entry : entries) {
            sum += entry.raw().length();
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Parameters that) || present != that.present) {
            return false;
        }
        for (int i = 0; i < entries.length; i++) {
            if (!entries[i].raw().equals(that.entries[i].raw())) {
                return false;
            }
        }
        return Objects.equals(unknown, that.unknown);
    }

    @Override
    public int hashCode() {
        int hash = Long.hashCode(present);
        for (Entry entry : entries) {
            hash = 31 * hash + entry.raw().hashCode();
        }
        return hash;
    }

    /** Shows no secret, and nothing that Baton cannot read and so could be one. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Entry entry : entries) {
            Parameter<?> parameter = entry.parameter();
            boolean hidden = parameter.isSecret() || parameter == Parameter.EXTENSION_CONTAINER;
            text.add(parameter + "=" + (hidden ? size(entry.raw()) : entry.value()));
        }
        if (unknown != null) {
            text.add("unknown=" + size(unknown.elements()));
        }
        return text.toString();
    }

    private static String size(Octets octets) {
        return "(" + octets.length() + " octets)";
    }

    private static long bit(Parameter<?> parameter) {
        return 1L << parameter.index();
    }

    private static int place(long present, Parameter<?> parameter) {
        return Long.bitCount(present & (bit(parameter) - 1));
    }

    /** Collects parameters. A later value replaces an earlier one. */
    public static final class Builder {
        private long present;
        private Entry[] entries = new Entry[8];
        private @Nullable Unknown unknown;

        private Builder() {}

        /**
         * Sets a parameter. Null, or false for a NULL, removes it.
         *
         * @throws IllegalArgumentException if the value is outside the parameter's type
         */
        public <T> Builder put(Parameter<T> parameter, @Nullable T value) {
            if (value == null || Boolean.FALSE.equals(value)) {
                return remove(parameter);
            }
            Object kept = value instanceof List<?> list ? List.copyOf(list) : value;
            return put(new Entry(parameter, parameter.encode(value), kept));
        }

        /** Sets a parameter from its contents octets, which are checked as {@link Parameter#decode} checks them. */
        public Builder putRaw(Parameter<?> parameter, Octets contents) {
            return putRaw(parameter, contents, 0);
        }

        Builder putRaw(Parameter<?> parameter, Octets contents, int origin) {
            return put(new Entry(parameter, contents, parameter.decode(contents, origin)));
        }

        public Builder putAll(Parameters other) {
            for (Entry entry : other.entries) {
                put(entry);
            }
            return other.unknown == null ? this : putUnknown(other.unknown);
        }

        public Builder remove(Parameter<?> parameter) {
            if ((present & bit(parameter)) != 0) {
                int at = place(present, parameter);
                present &= ~bit(parameter);
                System.arraycopy(entries, at + 1, entries, at, Long.bitCount(present) - at);
            }
            return this;
        }

        public Parameters build() {
            return new Parameters(present, Arrays.copyOf(entries, Long.bitCount(present)), unknown);
        }

        Builder putUnknown(Unknown elements) {
            unknown = elements;
            return this;
        }

        private Builder put(Entry entry) {
            int at = place(present, entry.parameter());
            if ((present & bit(entry.parameter())) == 0) {
                int count = Long.bitCount(present);
                if (count == entries.length) {
                    entries = Arrays.copyOf(entries, 2 * count);
                }
                System.arraycopy(entries, at, entries, at + 1, count - at);
                present |= bit(entry.parameter());
            }
            entries[at] = entry;
            return this;
        }
    }
}
