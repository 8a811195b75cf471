package org.baton.simulator.conformance;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.baton.simulator.Observation;
import org.jspecify.annotations.Nullable;

/** A case for each row of each cause table, and for some values that fall to each table's default. */
final class CauseCases {
    private static final int OTHER = -1;
    private static final int SAMPLES = 3;

    // Each list has a value that only later releases map, and one that no release assigns.
    private static final List<Integer> UNLISTED_BSSMAP = List.of(0x10, 0x28, 0x6E, 0x24);
    private static final List<Integer> UNLISTED_RANAP = List.of(114, 57, 130, 99);

    /** @param to the causes of which any is right; empty for a cause that the specification does not map */
    private record Row(List<Integer> to, boolean checked) {
        int[] allowed() {
            return to.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private CauseCases() {}

    static void addAll(Release release, List<Case> cases) {
        Map<CauseTable, Map<Integer, Row>> tables = new EnumMap<>(CauseTable.class);
        read(Release.DEFAULT, tables);
        if (release != Release.DEFAULT) {
            read(release, tables);
        }
        tables.forEach((table, rows) -> {
            Row other = requireNonNull(rows.get(OTHER));
            List<Integer> unlisted = (table.from == Radio.GSM ? UNLISTED_BSSMAP : UNLISTED_RANAP)
                    .stream()
                            .filter(cause -> !rows.containsKey(cause))
                            .limit(SAMPLES)
                            .toList();
            for (Role role : table.roles()) {
                rows.forEach((cause, row) -> {
                    if (cause != OTHER) {
                        cases.add(caseOf(table, role, "", cause, row, other));
                    }
                });
                unlisted.forEach(cause -> cases.add(caseOf(table, role, "other-", cause, other, other)));
            }
        });
    }

    private static Case caseOf(CauseTable table, Role role, String prefix, int cause, Row row, Row other) {
        String stimulus = "The " + table.sender + " sends " + table.in() + " with " + table.from.describe(cause)
                + (prefix.isEmpty() ? "." : ", which the table does not list.");
        String gets = "The " + table.receiver + " gets ";
        String expected;
        Consumer<Bench> check;
        if (!row.to().isEmpty()) {
            expected = gets + table.out() + " with " + words(table, row) + ".";
            check = bench -> bench.expectCause(table.receiver, table.out(), row.allowed());
        } else if (table == CauseTable.LOCATION_REPORT_TO_HANDOVER_PERFORMED) {
            expected = gets + "no " + table.out() + ".";
            check = bench -> checkUnmapped(bench, table, bench.beforeNextMessage(table.receiver, table.out()), OTHER);
        } else if (table == CauseTable.HANDOVER_FAILURE_TO_IU_RELEASE_COMMAND) {
            expected = "The cause has no mapping, but the target must be released. " + gets + table.out()
                    + " with the default, " + words(table, other) + ".";
            check = bench -> bench.expectCause(table.receiver, table.out(), other.allowed());
        } else {
            expected = "The cause has no mapping. The handover is refused, or the " + table.receiver + " gets "
                    + table.out() + " with the default, " + words(table, other) + ".";
            check = bench ->
                    checkUnmapped(bench, table, bench.unlessRefused(table.receiver, table.out()), other.allowed());
        }
        return new Case(
                table.id() + "/" + prefix + table.from.code(cause),
                row.checked() ? table.clause() : table.clause().unchecked(),
                role,
                stimulus,
                expected,
                bench -> {
                    table.provoke(bench, role, cause);
                    check.accept(bench);
                });
    }

    private static void checkUnmapped(Bench bench, CauseTable table, @Nullable Observation message, int... allowed) {
        if (message == null) {
            bench.check(true, "The " + table.receiver + " got no " + table.out() + ".");
        } else {
            bench.checkCause(message, allowed);
        }
    }

    private static String words(CauseTable table, Row row) {
        return row.to().stream().map(table.to::describe).collect(Collectors.joining(" or "));
    }

    private static void read(Release release, Map<CauseTable, Map<Integer, Row>> tables) {
        String text;
        try (InputStream in = requireNonNull(CauseCases.class.getResourceAsStream(release + ".csv"))) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        text.lines().filter(line -> !line.startsWith("#")).skip(1).forEach(line -> {
            String[] fields = line.split(",");
            List<Integer> to = fields[2].equals("none")
                    ? List.of()
                    : Arrays.stream(fields[2].split("\\|")).map(Integer::decode).toList();
            tables.computeIfAbsent(CauseTable.withId(fields[0]), table -> new LinkedHashMap<>())
                    .put(
                            fields[1].equals("other") ? OTHER : Integer.decode(fields[1]),
                            new Row(to, release == Release.DEFAULT));
        });
    }
}
