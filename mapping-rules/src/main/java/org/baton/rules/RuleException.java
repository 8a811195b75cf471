package org.baton.rules;

import java.util.List;
import java.util.stream.Collectors;

/** A set of rules cannot be used. The message has a line for each fault. */
public final class RuleException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param line from 1; 0 for a fault of the whole file */
    public record Problem(String file, int line, String message) {
        @Override
        public String toString() {
            return file + (line > 0 ? ":" + line : "") + ": " + message;
        }
    }

    private final transient List<Problem> problems;

    RuleException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
