package org.baton.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of all the files of a set, and the faults found in them. */
final class RuleRows {
    private static final int MAX_ROWS = 10_000;
    private static final int MAX_PROBLEMS = 500;

    private final Map<Section, List<RuleRow>> written = new EnumMap<>(Section.class);
    private final Set<RuleException.Problem> problems = new LinkedHashSet<>();
    private final List<Row> inForce = new ArrayList<>();
    private int count;

    /** Why, and where, the reading was given up. */
    private RuleException.@Nullable Problem stop;

    static <T> List<List<T>> lists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    void add(RuleRow row) {
        if (isStopped()) {
            return;
        }
        List<RuleRow> expanded = row.expand().limit(MAX_ROWS + 1).toList();
        count += expanded.size();
        if (count > MAX_ROWS) {
            stop = new RuleException.Problem(row.file(), row.line(), "a set has at most " + MAX_ROWS + " rows");
        } else {
            written.computeIfAbsent(row.section(), section -> new ArrayList<>()).addAll(expanded);
        }
    }

    /** Adds the rows and the faults of a file that was read on its own. */
    void addAll(RuleRows other) {
        other.written.values().forEach(rows -> rows.forEach(this::add));
        problems.addAll(other.problems);
    }

    /** Whether a limit has been passed, so that there is no use in reading on. */
    boolean isStopped() {
        return stop != null;
    }

    void report(String file, int line, String message) {
        if (isStopped()) {
            return;
        }
        if (problems.size() == MAX_PROBLEMS) {
            stop = new RuleException.Problem(file, 0, "checking stopped after " + MAX_PROBLEMS + " faults");
        } else {
            // The message quotes the file, and goes to a terminal or a log.
            problems.add(
                    new RuleException.Problem(file, line, message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?")));
        }
    }

    void report(RuleRow row, String message) {
        report(row.file(), row.line(), message);
    }

    void publish(Row row) {
        inForce.add(row);
    }

    /** Every row, in the order of the files. What the action throws is reported at that row's line. */
    void eachAsWritten(Section section, Consumer<RuleRow> action) {
        written.getOrDefault(section, List.of()).forEach(row -> attempt(row, action));
    }

    /** The rows in force. One that replaces others takes their place; one that is new comes before all older ones. */
    void each(Section section, Consumer<RuleRow> action) {
        Map<String, List<RuleRow>> byIdentity = new LinkedHashMap<>();
        Map<String, Integer> firstLayer = new HashMap<>();
        Map<String, RuleRow> seen = new HashMap<>();
        eachAsWritten(section, row -> {
            List<RuleRow> rows = byIdentity.computeIfAbsent(row.identity(), identity -> new ArrayList<>());
            firstLayer.putIfAbsent(row.identity(), row.layer());
            if (!rows.isEmpty() && rows.get(0).layer() < row.layer()) {
                rows.clear();
            }
            RuleRow earlier = seen.putIfAbsent(row.layer() + " " + row.alternative(), row);
            if (earlier != null) {
                throw new IllegalArgumentException("duplicate row: see line " + earlier.line());
            }
            rows.add(row);
        });
        boolean ordered = section == Section.STEPS || section == Section.MESSAGES;
        byIdentity.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> ordered ? -firstLayer.getOrDefault(entry.getKey(), 0) : 0))
                .flatMap(entry -> entry.getValue().stream())
                .forEach(row -> attempt(row, action.andThen(accepted -> publish(accepted.toRow()))));
    }

    /** Reports what the action throws, and tells whether it went well. */
    boolean attempt(RuleRow row, Consumer<RuleRow> action) {
        if (isStopped()) {
            return false;
        }
        try {
            action.accept(row);
            return true;
        } catch (IllegalArgumentException e) {
            boolean ofGroup =
                    e instanceof Names.Unknown unknown && !row.group().isEmpty() && unknown.name.equals(row.group());
            report(row.file(), ofGroup ? row.groupLine() : row.line(), String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** @throws RuleException if anything was reported */
    List<Row> finish() {
        if (!problems.isEmpty() || isStopped()) {
            Stream<RuleException.Problem> sorted = problems.stream()
                    .sorted(Comparator.comparing(RuleException.Problem::file)
                            .thenComparingInt(RuleException.Problem::line));
            throw new RuleException(
                    Stream.concat(sorted, Stream.ofNullable(stop)).toList());
        }
        return List.copyOf(inForce);
    }
}
