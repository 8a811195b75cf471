package org.baton.gateway.decode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.simulator.trace.Field;
import org.baton.simulator.trace.Keys;
import org.baton.simulator.trace.Message;

/** The values that a request keeps from hop to hop whatever its protocol, and so tell whose it is. */
record Clues(Map<String, String> values) {
    /** For each clue, what BSSMAP, RANAP and MAP call it. */
    private static final List<List<String>> NAMES = List.of(
            List.of("IMSI", "PermanentNAS-UE-ID", "imsi"),
            List.of("RRC container"),
            List.of("Old BSS to New BSS Information", "OldBSS-ToNewBSS-Information"));

    static Clues of(Message request) {
        Field tree = request.decode(Keys.HIDDEN).tree();
        Map<String, String> values = new HashMap<>();
        for (List<String> names : NAMES) {
            for (String name : names) {
                Field field = tree.find(name);
                if (field != null) {
                    values.putIfAbsent(names.get(0), field.value());
                }
            }
        }
        return new Clues(values);
    }

    boolean contradict(Clues other) {
        return values.entrySet().stream()
                .anyMatch(clue -> !clue.getValue().equals(other.values.getOrDefault(clue.getKey(), clue.getValue())));
    }

    boolean confirm(Clues other) {
        return !contradict(other) && values.keySet().stream().anyMatch(other.values::containsKey);
    }
}
