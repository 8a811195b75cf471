package org.baton.gateway.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.rules.CauseTable;
import org.baton.rules.Row;
import org.baton.rules.RuleSet;

/** A set of rules as Markdown tables, each under a third-level heading. */
final class MarkdownExport {
    private MarkdownExport() {}

    static String causes(RuleSet rules) {
        return rules.causeTables().stream().map(MarkdownExport::table).collect(Collectors.joining("\n"));
    }

    static String others(RuleSet rules) {
        Map<String, List<Row>> tables = rules.rows().stream()
                .collect(Collectors.groupingBy(Row::table, LinkedHashMap::new, Collectors.toList()));
        rules.causeTables().forEach(table -> tables.remove(table.id()));
        StringBuilder text = new StringBuilder();
        tables.forEach((name, rows) -> {
            text.append('\n').append(head(name, "For", "Gives"));
            rows.forEach(row -> text.append(line(row.key(), row.result(), row)));
        });
        return text.toString();
    }

    private static String table(CauseTable table) {
        StringBuilder text =
                new StringBuilder(head(table.id(), Wording.protocol(table.from()), Wording.protocol(table.to())));
        for (CauseTable.Entry entry : table.entries()) {
            String from = entry.from() == null ? "any other" : Wording.cause(table.from(), entry.from());
            String to = entry.to() == null ? "none" : Wording.cause(table.to(), entry.to());
            text.append(line(from, entry.note().isEmpty() ? to : to + ": " + entry.note(), entry.row()));
        }
        return text.toString();
    }

    private static String head(String title, String from, String to) {
        return "### " + escape(title) + "\n\n| " + from + " | " + to + " | Clause | Checked |\n|---|---|---|---|\n";
    }

    private static String line(String from, String to, Row row) {
        return Stream.of(from, to, row.clause(), row.checked() ? "yes" : "no")
                .map(MarkdownExport::escape)
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return text.replaceAll("\\p{Cntrl}", " ").replaceAll("[\\\\`*_\\[\\]<>|&]", "\\\\$0");
    }
}
