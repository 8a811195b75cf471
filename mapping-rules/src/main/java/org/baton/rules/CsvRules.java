package org.baton.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads cause rows from CSV with the columns table, from and to, as {@code rules export} writes them. */
final class CsvRules {
    private static final Pattern HEADER = Pattern.compile("(?im)^\\W*table\\W*[,;\\t]\\W*from\\W*[,;\\t]\\W*to\\b");

    private final String file;
    private final int layer;
    private final RuleRows rows;

    CsvRules(String file, int layer, RuleRows rows) {
        this.file = file;
        this.layer = layer;
        this.rows = rows;
    }

    static boolean recognises(String text) {
        return HEADER.matcher(text).find();
    }

    void read(String text) {
        List<String> lines = text.lines().toList();
        int header = IntStream.range(0, lines.size())
                .filter(i -> recognises(lines.get(i)))
                .findFirst()
                .orElse(-1);
        if (header < 0) {
            rows.report(file, 0, "no line has the column names table,from,to");
            return;
        }
        String separator = lines.get(header).replaceAll("^[^,;\\t]*(.).*", "$1");
        for (int i = header + 1; i < lines.size(); i++) {
            List<String> cells = Arrays.stream(lines.get(i).split(separator + "(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"))
                    .map(cell -> cell.replace("\"", "").strip())
                    .toList();
            if (cells.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (cells.size() < 3) {
                rows.report(file, i + 1, "a row needs a table, a cause and its counterpart");
            } else {
                Map<String, List<String>> values = Map.of("from", List.of(cells.get(1)), "to", List.of(cells.get(2)));
                rows.add(new RuleRow(Section.CAUSES, cells.get(0), values, file, i + 1, layer));
            }
        }
    }
}
