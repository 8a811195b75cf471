package org.baton.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/** Compiles the sections "cause-tables", which declares each table, and "causes", which holds their rows. */
final class CauseTables {
    private static final Set<String> DEFAULTS = Set.of("other", "default", "anyother", "anyothervalue");
    private static final Names<CauseTable.IfNone> POLICIES = Names.of("policy", CauseTable.IfNone.values());

    private static final class Draft {
        final RuleRow declaration;
        final AccessProtocol from;
        final AccessProtocol to;
        final CauseTable.IfNone ifNone;
        final List<CauseTable.Entry> entries = new ArrayList<>();
        final List<RuleRow> origins = new ArrayList<>();

        Draft(RuleRow row) {
            declaration = row;
            from = Vocabulary.PROTOCOLS.get(row.get("from"));
            to = Vocabulary.PROTOCOLS.get(row.get("to"));
            ifNone = POLICIES.get(Objects.requireNonNullElse(row.find("if-none"), "default"));
        }

        String id() {
            return declaration.get("id");
        }
    }

    private CauseTables() {}

    static List<CauseTable> compile(RuleRows source) {
        Names<Draft> names = new Names<>("cause table");
        List<Draft> drafts = new ArrayList<>();
        source.each(Section.CAUSE_TABLES, row -> {
            Draft draft = new Draft(row);
            names.add(draft.id(), draft);
            drafts.add(draft);
        });
        source.eachAsWritten(Section.CAUSES, row -> {
            Draft table = names.get(row.group());
            // Each cause is tried on its own, so that a row with two faults shows both.
            boolean fromIsSound = source.attempt(row, same -> from(table, row));
            boolean toIsSound = source.attempt(row, same -> to(table, row));
            if (fromIsSound && toIsSound) {
                add(table, row);
            }
        });
        List<CauseTable> tables = new ArrayList<>();
        for (Draft draft : drafts) {
            if (draft.entries.stream().noneMatch(entry -> entry.from() == null)) {
                source.report(draft.declaration, draft.id() + " has no default: add a row from 'other'");
            }
            draft.entries.forEach(entry -> source.publish(entry.row()));
            tables.add(new CauseTable(
                    draft.id(), draft.from, draft.to, draft.declaration.clause(), draft.ifNone, draft.entries));
        }
        return List.copyOf(tables);
    }

    private static @Nullable Integer from(Draft table, RuleRow row) {
        String cause = row.get("from");
        return DEFAULTS.contains(Names.key(cause)) ? null : Causes.parse(table.from, cause);
    }

    private static @Nullable Integer to(Draft table, RuleRow row) {
        return row.is("to", "none") ? null : Causes.parse(table.to, row.get("to"));
    }

    /** A row replaces one for the same cause from an earlier file, however either writes that cause. */
    private static void add(Draft table, RuleRow row) {
        Integer from = from(table, row);
        Integer to = to(table, row);
        if (from == null && to == null && table.ifNone == CauseTable.IfNone.DEFAULT) {
            throw new IllegalArgumentException("the default of " + table.id() + " must be a cause, not 'none'");
        }
        CauseTable.Entry entry = new CauseTable.Entry(
                from,
                to,
                Objects.requireNonNullElse(row.find("note"), ""),
                row.toRow(
                        table.id(),
                        from == null ? "other" : Causes.name(table.from, from),
                        to == null ? "none" : Causes.name(table.to, to)));
        for (int i = 0; i < table.entries.size(); i++) {
            if (Objects.equals(table.entries.get(i).from(), from)) {
                RuleRow earlier = table.origins.set(i, row);
                if (earlier.layer() == row.layer()) {
                    throw new IllegalArgumentException(
                            "duplicate row for '" + entry.row().key() + "': see line " + earlier.line());
                }
                // A row that only repeats what is in force, as in an export, keeps its clause and its mark.
                if (!Objects.equals(table.entries.get(i).to(), to)) {
                    table.entries.set(i, entry);
                }
                return;
            }
        }
        int beforeDefault = IntStream.range(0, table.entries.size())
                .filter(i -> table.entries.get(i).from() == null)
                .findFirst()
                .orElse(table.entries.size());
        table.entries.add(beforeDefault, entry);
        table.origins.add(beforeDefault, row);
    }
}
