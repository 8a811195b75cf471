package org.baton.gateway.rules;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.rules.CauseTable;
import org.baton.rules.Row;
import org.baton.rules.RuleSet;

/** The cause tables as CSV (RFC 4180, with line feeds). The first three columns are a rule file. */
final class CsvExport {
    private CsvExport() {}

    static String of(RuleSet rules) {
        StringBuilder csv = new StringBuilder("table,from,to,from_name,to_name,clause,checked,note\n");
        for (CauseTable table : rules.causeTables()) {
            for (CauseTable.Entry entry : table.entries()) {
                Row row = entry.row();
                csv.append(Stream.of(
                                table.id(),
                                entry.from() == null ? "other" : entry.from().toString(),
                                entry.to() == null ? "none" : entry.to().toString(),
                                entry.from() == null ? "any other value" : row.key(),
                                row.result(),
                                row.clause(),
                                row.checked() ? "yes" : "no",
                                entry.note())
                        .map(CsvExport::cell)
                        .collect(Collectors.joining(",", "", "\n")));
            }
        }
        return csv.toString();
    }

    /** An apostrophe keeps a spreadsheet from running an operator's text as a formula. */
    private static String cell(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ").strip();
        String inert = line.replaceAll("(^|[,;])(?=[\\s\"]*[=+\\-@])", "$1'");
        return inert.matches("[^,;\"]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
