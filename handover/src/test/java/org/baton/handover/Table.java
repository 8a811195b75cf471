package org.baton.handover;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A table in Markdown's form, whose first row and first column name the others. */
final class Table {
    private final List<List<String>> rows;

    Table(String text) {
        rows = text.lines()
                .filter(line -> !line.startsWith("|-"))
                .map(line -> Arrays.stream(line.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    List<String> rowNames() {
        return rows.stream().skip(1).map(row -> row.get(0)).toList();
    }

    List<String> columnNames() {
        return rows.get(0).subList(1, rows.get(0).size());
    }

    /** Null for an empty cell. */
    String at(Object row, String column) {
        String cell =
                rows.get(rowNames().indexOf(row.toString()) + 1).get(rows.get(0).indexOf(column));
        return cell.isEmpty() ? null : cell;
    }
}
