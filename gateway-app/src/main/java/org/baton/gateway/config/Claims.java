package org.baton.gateway.config;

import java.util.HashMap;
import java.util.Map;

/** Names, point codes and areas that may each have one owner. */
final class Claims {
    private final Map<String, String> owners = new HashMap<>();

    /** The thing is said in words, such as "point code 201". */
    void claim(Section section, String key, String thing, String owner) {
        String earlier = owners.putIfAbsent(thing, owner);
        if (earlier != null) {
            throw section.problem(key, thing + " already belongs to " + earlier + "; give each its own");
        }
    }
}
