package org.baton.gateway.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What the sections of one file share while it is read. */
final class Reading {
    /** A key, as the reference shows it. A section has no syntax. */
    record Key(String path, String syntax, String byDefault, String meaning) {}

    private static final int MOST_KEYS = 1_000_000;

    final String file;
    final Overrides overrides;

    /** Files are named relative to the configuration's folder. */
    final Syntax<Path> paths;

    /** Each key that was asked for, with its list indexes. */
    final Set<String> asked = new LinkedHashSet<>();

    /** The same keys without their indexes. */
    final Map<String, Key> keys = new LinkedHashMap<>();

    Reading(String file, Path folder, Overrides overrides) {
        this.file = file;
        this.overrides = overrides;
        paths = Syntax.of("file", folder::resolve);
    }

    void declare(String path, String syntax, String byDefault, String meaning) {
        // YAML aliases can multiply a small file into a huge one.
        if (asked.add(path) && asked.size() > MOST_KEYS) {
            throw new ConfigurationException(file, "", "it has more than " + MOST_KEYS + " settings");
        }
        String general = path.replaceAll("\\[\\d+]", "[]");
        keys.putIfAbsent(general, new Key(general, syntax, byDefault, meaning));
    }
}
