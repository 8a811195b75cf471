package org.baton.gateway.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.baton.rules.RuleSet;
import org.baton.rules.Rulebook;
import org.jspecify.annotations.Nullable;

/**
 * Where the rules come from: a built-in base, and files that override its rows.
 *
 * @param neighbours by name, those whose rules differ from the gateway's
 */
public record RuleSources(String base, List<Path> files, Map<String, Difference> neighbours) {
    private static final Syntax<String> BASE = Syntax.choice("default", "later");

    /**
     * How one neighbour's rules differ.
     *
     * @param base null for the gateway's
     * @param files read after the gateway's
     */
    public record Difference(@Nullable String base, List<Path> files) {
        public Difference {
            files = List.copyOf(files);
        }

        static Difference read(Section section) {
            return new Difference(
                    section.optional("base", BASE, "the gateway's", "The built-in tables to begin with."),
                    section.list("files", section.files(), "none", "Override files, read after the gateway's."));
        }
    }

    public RuleSources {
        files = List.copyOf(files);
        neighbours = Map.copyOf(neighbours);
    }

    static RuleSources read(Section section, Map<String, Difference> neighbours) {
        return new RuleSources(
                section.get("base", BASE, "default", "The built-in tables to begin with."),
                section.list("files", section.files(), "none", "Override files, in order. `--rules` adds to them."),
                neighbours);
    }

    /** Reads and checks every file afresh, and throws a {@link org.baton.rules.RuleException} if one is wrong. */
    public Rulebook load() {
        RuleSet general = RuleSet.load(base, files);
        Map<String, RuleSet> byName = new LinkedHashMap<>();
        for (String name : neighbours.keySet()) {
            RuleSources own = of(name);
            byName.put(name, RuleSet.load(own.base, own.files));
        }
        return new Rulebook(general, byName);
    }

    /** The base and all the files that apply to one neighbour. */
    public RuleSources of(String neighbour) {
        Difference own = neighbours.getOrDefault(neighbour, new Difference(null, List.of()));
        return new RuleSources(Objects.requireNonNullElse(own.base(), base), joined(own.files()), Map.of());
    }

    RuleSources with(List<Path> more) {
        return new RuleSources(base, joined(more), neighbours);
    }

    private List<Path> joined(List<Path> more) {
        return Stream.concat(files.stream(), more.stream()).toList();
    }
}
