package org.baton.gateway.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.baton.rules.Row;
import org.baton.rules.RuleSet;

/** The rows that two sets have for one case, where they give different results. Clauses and spelling do not count. */
record Change(String table, List<Row> before, List<Row> after) {
    /** Table by table. */
    static List<Change> between(RuleSet before, RuleSet after) {
        Map<String, Map<String, Change>> tables = new LinkedHashMap<>();
        before.rows().forEach(row -> caseOf(row, tables).before.add(row));
        after.rows().forEach(row -> caseOf(row, tables).after.add(row));
        return tables.values().stream()
                .flatMap(cases -> cases.values().stream())
                .filter(change -> !results(change.before).equals(results(change.after)))
                .toList();
    }

    private static Change caseOf(Row row, Map<String, Map<String, Change>> tables) {
        Map<String, Change> cases = tables.computeIfAbsent(plain(row.table()), table -> new LinkedHashMap<>());
        String table = cases.isEmpty() ? row.table() : cases.values().iterator().next().table;
        return cases.computeIfAbsent(plain(row.key()), key -> new Change(table, new ArrayList<>(), new ArrayList<>()));
    }

    private static List<String> results(List<Row> rows) {
        return rows.stream().map(row -> plain(row.result())).toList();
    }

    /** Punctuation does not count, but for the commas that part the numbers of a list. */
    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d), (?=\\d)", "and")
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
