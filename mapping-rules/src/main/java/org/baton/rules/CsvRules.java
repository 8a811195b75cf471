package org.baton.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads cause rows from CSV as {@code rules export} writes it and as a spreadsheet saves it. The header names the
 * columns, in any order, and shows the separator. Lines above it are a title. Other columns are not read, so that an
 * edited row does not keep the clause of the row that it was.
 */
final class CsvRules {
    private static final List<String> REQUIRED = List.of("table", "from", "to");
    private static final String SEPARATORS = ",;\t|";
    private static final String UNCLOSED = "a quotation mark is not closed, so the rows below cannot be read";
    private static final int LONGEST_HEADER = 1000;

    /** @param index of the header among the lines, from 0 */
    private record Header(int index, char separator, List<String> columns) {}

    private final String file;
    private final int layer;
    private final RuleRows rows;

    CsvRules(String file, int layer, RuleRows rows) {
        this.file = file;
        this.layer = layer;
        this.rows = rows;
    }

    static boolean recognises(String text) {
        return header(text.lines().toList()) != null;
    }

    void read(String text) {
        List<String> lines = text.lines().toList();
        Header header = header(lines);
        if (header == null) {
            rows.report(file, 0, "no line has the column names table,from,to");
            return;
        }
        for (String column : REQUIRED) {
            if (Collections.frequency(header.columns(), column) > 1) {
                rows.report(file, header.index() + 1, "two columns are named '" + column + "'");
                return;
            }
        }
        reportRowsAbove(header, lines);
        readRows(header, lines);
    }

    private void readRows(Header header, List<String> lines) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(header.separator())
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        String body = lines.stream()
                .skip(header.index() + 1L)
                .map(line -> isComment(line) ? "" : line)
                .collect(Collectors.joining("\n", "", "\n"));
        int first = header.index() + 2;
        int line = first;
        try (CSVParser records = CSVParser.parse(body, format)) {
            for (CSVRecord record : records) {
                readRow(header, record.stream().map(CsvRules::clean).toList(), line);
                line = first + (int) records.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            rows.report(file, line, UNCLOSED);
        }
    }

    private void readRow(Header header, List<String> cells, int line) {
        if (cells.stream().allMatch(String::isEmpty) || keys(cells).equals(header.columns())) {
            return;
        }
        Map<String, List<String>> values = new HashMap<>();
        for (int i = 0; i < Math.min(cells.size(), header.columns().size()); i++) {
            String column = header.columns().get(i);
            if (!cells.get(i).isEmpty() && REQUIRED.contains(column)) {
                values.put(column, List.of(cells.get(i)));
            }
        }
        List<String> missing =
                REQUIRED.stream().filter(column -> !values.containsKey(column)).toList();
        if (cells.stream().anyMatch(cell -> swallowsRows(cell, header))) {
            rows.report(file, line, UNCLOSED);
        } else if (!missing.isEmpty()) {
            rows.report(file, line, "the row has nothing under '" + String.join("' or '", missing) + "'");
        } else if (cells.stream().skip(header.columns().size()).anyMatch(cell -> !cell.isEmpty())) {
            rows.report(file, line, "the row has more cells than the header; quote a name that holds a separator");
        } else {
            String table = values.getOrDefault("table", List.of()).get(0);
            values.remove("table");
            rows.add(new RuleRow(Section.CAUSES, table, line, values, file, line, layer));
        }
    }

    /** A note may run over several lines, but not over lines that look like rows. */
    private static boolean swallowsRows(String cell, Header header) {
        return cell.lines().skip(1).anyMatch(line -> looksLikeRow(line, header));
    }

    /** Sorting a sheet can move its header down. */
    private void reportRowsAbove(Header header, List<String> lines) {
        for (int i = 0; i < header.index(); i++) {
            if (looksLikeRow(lines.get(i), header)) {
                rows.report(file, i + 1, "this row stands above the header, which is on line " + (header.index() + 1));
            }
        }
    }

    private static boolean looksLikeRow(String line, Header header) {
        List<String> cells = split(line, header.separator());
        int table = header.columns().indexOf("table");
        return !isComment(line)
                && cells.stream().filter(cell -> !cell.isBlank()).count() >= REQUIRED.size()
                && table < cells.size()
                && cells.get(table).matches("(?i).*[-_ ]to[-_ ].*");
    }

    private static @Nullable Header header(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean possible = line.length() <= LONGEST_HEADER && !isComment(line);
            for (char separator : possible ? SEPARATORS.toCharArray() : new char[0]) {
                List<String> columns = keys(split(line, separator));
                if (columns.containsAll(REQUIRED)) {
                    return new Header(i, separator, columns);
                }
            }
        }
        return null;
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#");
    }

    private static List<String> split(String line, char separator) {
        return Arrays.asList(line.split("\\" + (separator == '\t' ? 't' : separator), -1));
    }

    private static List<String> keys(List<String> cells) {
        return cells.stream().map(Names::key).toList();
    }

    /** Undoes what spreadsheets do: fixed spaces, the apostrophe that marks text, and 17.0 for 17. */
    private static String clean(String cell) {
        String text = cell.replaceAll("[\\h\\u200b]", " ").strip();
        return (text.startsWith("'") ? text.substring(1) : text).replaceFirst("^(\\d{1,9})[.,]0{1,2}$", "$1");
    }
}
