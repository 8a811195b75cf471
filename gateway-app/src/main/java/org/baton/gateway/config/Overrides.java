package org.baton.gateway.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The values that win over the file: Spring properties under {@code baton.}, in any of their spellings. */
final class Overrides {
    record Value(String text, String place, String name, boolean fromEnvironment) {}

    private static final String PREFIX = "baton";

    /** Spring's own names for two of our keys. */
    private static final Map<String, String> SYNONYMS =
            Map.of("serverport", "batonhttpport", "serveraddress", "batonhttpaddress");

    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** The first source that has a value wins. */
    Overrides(Iterable<PropertySource<?>> sources) {
        for (PropertySource<?> source : sources) {
            if (source instanceof EnumerablePropertySource<?> listed) {
                for (String name : listed.getPropertyNames()) {
                    add(name, String.valueOf(source.getProperty(name)), source);
                }
            }
        }
    }

    private void add(String name, String text, PropertySource<?> source) {
        boolean fromEnvironment = source instanceof SystemEnvironmentPropertySource;
        String bare = Spelling.bare(name);
        bare = SYNONYMS.getOrDefault(bare, bare);
        // Kubernetes sets BATON_HTTP_PORT=tcp://... in each pod, for a Service named baton-http.
        if (bare.startsWith(PREFIX) && !(fromEnvironment && text.matches("(tcp|udp|sctp)://.*"))) {
            String place = (fromEnvironment ? "environment variable " : "property ") + name;
            values.putIfAbsent(bare.substring(PREFIX.length()), new Value(text, place, name, fromEnvironment));
        }
    }

    @Nullable
    Value take(String path) {
        String bare = Spelling.bare(path);
        taken.add(bare);
        return values.get(bare);
    }

    /** Whether anything at or below a path is given. */
    boolean touches(String path) {
        String bare = Spelling.bare(path);
        return values.keySet().stream()
                .anyMatch(key -> key.startsWith(bare)
                        && (key.length() == bare.length() || !Character.isDigit(key.charAt(bare.length()))));
    }

    /** The environment is shared with other programs, so there only a near miss counts as a mistake. */
    void refuseUnknown(Collection<String> paths) {
        List<String> unknown = new ArrayList<>(values.keySet());
        unknown.removeAll(taken);
        for (String key : unknown) {
            Value value = values.get(key);
            String nearest = Spelling.nearest(key, paths);
            if (value != null && nearest != null && (!value.fromEnvironment() || Spelling.distance(key, nearest) < 3)) {
                throw new ConfigurationException(value.place(), "", "no such key; the nearest is baton." + nearest);
            }
        }
    }
}
