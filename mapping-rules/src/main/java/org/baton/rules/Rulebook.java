package org.baton.rules;

import java.util.Map;

/** The rules of the whole gateway, and those of the neighbours that have their own, by name. */
public record Rulebook(RuleSet general, Map<String, RuleSet> byNeighbour) {
    public Rulebook {
        byNeighbour = Map.copyOf(byNeighbour);
    }

    public RuleSet forNeighbour(String name) {
        return byNeighbour.getOrDefault(name, general);
    }
}
