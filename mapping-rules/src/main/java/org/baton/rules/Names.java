package org.baton.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Things that rule files name. Letter case and punctuation do not count, and a wrong name is told the nearest. */
final class Names<T> {
    private static final int LONGEST_COMPARED = 100;

    /** A name that stands for nothing. */
    static final class Unknown extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final String name;

        private Unknown(String name, String message) {
            super(message);
            this.name = name;
        }
    }

    private final String kind;
    private final Map<String, T> byKey = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    Names(String kind) {
        this.kind = kind;
    }

    static <E extends Enum<E>> Names<E> of(String kind, E[] constants) {
        Names<E> names = new Names<>(kind);
        for (E constant : constants) {
            names.add(written(constant), constant);
        }
        return names;
    }

    static String written(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        name.chars()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    void add(String name, T value) {
        byKey.put(key(name), value);
        names.add(name);
    }

    @Nullable
    T find(String name) {
        return byKey.get(key(name));
    }

    /** @throws IllegalArgumentException if there is none of that name */
    T get(String name) {
        T value = find(name);
        if (value == null) {
            throw unknown(kind, name, names);
        }
        return value;
    }

    List<String> names() {
        return Collections.unmodifiableList(names);
    }

    static IllegalArgumentException unknown(String kind, String name, Collection<String> known) {
        String shown = name.substring(0, Math.min(name.length(), LONGEST_COMPARED));
        String wanted = key(shown);
        String hint = "";
        int best = Integer.MAX_VALUE;
        for (String candidate : known) {
            String key = key(candidate);
            // The difference in length is the least that a distance can be.
            int distance = Math.abs(key.length() - wanted.length()) < best ? distance(wanted, key) : best;
            if (distance < best) {
                best = distance;
                hint = "; the nearest is '" + candidate + "'";
            }
        }
        return new Unknown(name, "unknown " + kind + " '" + shown + "'" + hint);
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
