package org.baton.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The rows of all the files of a set, and the faults found in them. */
final class RuleRows {
    private final Map<Section, List<RuleRow>> written = new EnumMap<>(Section.class);
    private final List<RuleException.Problem> problems = new ArrayList<>();
    private final List<Row> inForce = new ArrayList<>();

    static <T> List<List<T>> lists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    void add(RuleRow row) {
        row.expand().forEach(written.computeIfAbsent(row.section(), section -> new ArrayList<>())::add);
    }

    void report(String file, int line, String message) {
        problems.add(new RuleException.Problem(file, line, message));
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
        eachAsWritten(section, row -> {
            List<RuleRow> rows = byIdentity.computeIfAbsent(row.identity(), identity -> new ArrayList<>());
            firstLayer.putIfAbsent(row.identity(), row.layer());
            rows.removeIf(earlier -> earlier.layer() < row.layer());
            for (RuleRow earlier : rows) {
                if (earlier.alternative().equals(row.alternative())) {
                    throw new IllegalArgumentException("duplicate row: see line " + earlier.line());
                }
            }
            rows.add(row);
        });
        boolean ordered = section == Section.STEPS || section == Section.MESSAGES;
        byIdentity.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> ordered ? -firstLayer.getOrDefault(entry.getKey(), 0) : 0))
                .flatMap(entry -> entry.getValue().stream())
                .forEach(row -> attempt(row, action.andThen(accepted -> publish(accepted.toRow()))));
    }

    private void attempt(RuleRow row, Consumer<RuleRow> action) {
        try {
            action.accept(row);
        } catch (IllegalArgumentException e) {
            report(row, String.valueOf(e.getMessage()));
        }
    }

    /** @throws RuleException if anything was reported */
    List<Row> finish() {
        if (!problems.isEmpty()) {
            throw new RuleException(problems.stream()
                    .distinct()
                    .sorted(Comparator.comparing(RuleException.Problem::file)
                            .thenComparingInt(RuleException.Problem::line))
                    .toList());
        }
        return List.copyOf(inForce);
    }
}
