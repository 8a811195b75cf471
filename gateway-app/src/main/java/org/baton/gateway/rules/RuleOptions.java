package org.baton.gateway.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.baton.gateway.cli.CommandException;
import org.baton.rules.RuleException;
import org.baton.rules.RuleSet;
import picocli.CommandLine.Option;

/** The options that choose a set of rules. */
public final class RuleOptions {
    static final String BASE_HELP = "The built-in set to begin with: default or later.";

    @Option(names = "--rules", paramLabel = "FILE", description = "Rows that differ, as YAML or CSV. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--base", paramLabel = "SET", description = BASE_HELP)
    private String base = "default";

    public RuleSet load() {
        return load(base, files);
    }

    /** For every command but {@code rules check}, bad rules are a wrong configuration. */
    static RuleSet load(String base, List<Path> files) {
        try {
            return RuleSet.load(base, files);
        } catch (RuleException e) {
            throw CommandException.wrongCall(String.valueOf(e.getMessage()));
        }
    }
}
