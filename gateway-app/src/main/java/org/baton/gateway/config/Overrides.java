package org.baton.gateway.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The values that win over the file: Spring properties under {@code baton.}, in any of their spellings. */
final class Overrides {
    /** @param shared whether other programs may have set it: an environment variable or a system property */
    record Value(String text, String place, boolean shared) {}

    private static final String PREFIX = "baton";

    /** Spring's own names for two of our keys. */
    private static final Map<String, String> SYNONYMS =
            Map.of("serverport", "batonhttpport", "serveraddress", "batonhttpaddress");

    /** What Kubernetes sets in each pod for each Service, such as BATON_HTTP_PORT=tcp://... for baton-http. */
    private static final Pattern SERVICE_LINK =
            Pattern.compile("^\\w*(_SERVICE_(HOST|PORT)|_PORT_\\d+_|_PORT=(tcp|udp|sctp)://)");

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
        if (bare.startsWith(PREFIX)
                && !(fromEnvironment && SERVICE_LINK.matcher(name + "=" + text).find())) {
            boolean shared = fromEnvironment
                    || source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
            String place = (fromEnvironment ? "environment variable " : "property ") + name;
            values.putIfAbsent(bare.substring(PREFIX.length()), new Value(text, place, shared));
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

    /** Where other programs may have set a name, only a near miss counts as a mistake. */
    void refuseUnknown(Collection<String> paths) {
        List<String> unknown = new ArrayList<>(values.keySet());
        unknown.removeAll(taken);
        for (String key : unknown) {
            Value value = values.get(key);
            String nearest = Spelling.nearest(key, paths);
            if (value != null && nearest != null && (!value.shared() || isNearMiss(key, nearest))) {
                throw new ConfigurationException(value.place(), "", "no such key; the nearest is baton." + nearest);
            }
        }
    }

    private static boolean isNearMiss(String name, String path) {
        return Spelling.distance(name, path) <= Math.min(2, name.length() / 6);
    }
}
