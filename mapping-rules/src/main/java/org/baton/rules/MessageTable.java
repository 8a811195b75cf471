package org.baton.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/** The section "messages": for a step and its trigger, which message is sent, and with which cause. */
final class MessageTable {
    /**
     * @param passesCause the cause is the trigger's own, which no table has vouched for
     */
    record Choice(MessageKind kind, boolean passesCause, List<Row> rows) {}

    /**
     * @param in the protocol that the row is for; null for either
     * @param to null for "same", "none" and a refusal
     */
    private record Entry(
            @Nullable AccessProtocol in,
            Predicate<Context> when,
            @Nullable MessageKind to,
            boolean same,
            @Nullable Event refusal,
            @Nullable CauseTable causes,
            @Nullable Integer cause,
            boolean sameCause,
            List<Row> rows) {}

    private static final int ANY = MessageKind.TRIGGERS;

    private final List<List<Entry>> entries = RuleRows.lists(Step.values().length * (ANY + 1));

    MessageTable(RuleRows source, List<CauseTable> causeTables) {
        Names<CauseTable> tables = new Names<>("cause table");
        causeTables.forEach(table -> tables.add(table.id(), table));
        source.each(Section.MESSAGES, row -> {
            int trigger = row.is("from", "any") ? ANY : Vocabulary.TRIGGERS.get(row.get("from"));
            entriesFor(Vocabulary.STEPS.get(row.group()), trigger).add(compile(row, tables, trigger));
        });
    }

    private static Entry compile(RuleRow row, Names<CauseTable> tables, int trigger) {
        String refusal = row.find("refuse");
        boolean same = row.is("to", "same");
        MessageKind to =
                refusal != null || same || row.is("to", "none") ? null : Vocabulary.MESSAGES.get(row.get("to"));
        String in = row.find("in");
        String causes = row.find("causes");
        String cause = row.find("cause");
        boolean sameCause = row.is("cause", "same");
        CauseTable table = causes == null ? null : tables.get(causes);
        if (to == null && (causes != null || cause != null)) {
            throw new IllegalArgumentException("a cause needs the name of a message under 'to'");
        }
        AccessProtocol from =
                trigger < MessageKind.COUNT ? MessageKind.all().get(trigger).protocol() : null;
        if (to != null && table != null && (table.to() != to.protocol() || table.from() != from)) {
            throw new IllegalArgumentException(table.id() + " maps " + table.from() + " to " + table.to()
                    + ", which does not suit these messages");
        }
        if (to != null && sameCause && from != to.protocol()) {
            throw new IllegalArgumentException("'cause: same' needs two messages of one protocol");
        }
        return new Entry(
                to != null ? to.protocol() : in == null ? null : Vocabulary.PROTOCOLS.get(in),
                Vocabulary.condition(row.find("when")),
                to,
                same,
                refusal == null ? null : Vocabulary.EVENTS.get(refusal),
                table,
                to == null || cause == null || sameCause ? null : Causes.parse(to.protocol(), cause),
                sameCause,
                List.of(row.toRow()));
    }

    private List<Entry> entriesFor(Step step, int trigger) {
        return entries.get(step.ordinal() * (ANY + 1) + trigger);
    }

    /** The first row for the trigger that applies, or else the first for "any". It sets the context's cause. */
    @Nullable
    Choice choose(Step step, Trigger trigger, AccessProtocol protocol, Context context) {
        Entry entry = first(entriesFor(step, MessageKind.indexOf(trigger)), protocol, context);
        entry = entry != null ? entry : first(entriesFor(step, ANY), protocol, context);
        if (entry == null) {
            throw new Refusal(
                    Event.NO_COUNTERPART, "no rule gives a " + Names.written(step) + " message in " + protocol);
        }
        if (entry.refusal() != null) {
            throw new Refusal(entry.refusal(), "refused as " + Names.written(entry.refusal()));
        }
        Pdu received = context.pdu();
        MessageKind kind = entry.same() && received != null ? received.kind() : entry.to();
        if (kind == null) {
            return null;
        }
        CauseTable table = entry.causes();
        if (table == null) {
            context.setCause(entry.sameCause() && received != null ? Causes.of(received) : entry.cause());
            return new Choice(kind, entry.same() || entry.sameCause(), entry.rows());
        }
        CauseTable.Entry mapped = table.apply(Causes.of(requireNonNull(received)));
        if (mapped.to() == null && table.ifNone() == CauseTable.IfNone.REFUSE) {
            throw new Refusal(
                    Event.CAUSE_NOT_USED,
                    table.id() + " has no counterpart for " + mapped.row().key());
        }
        context.setCause(mapped.to());
        return mapped.to() == null
                ? null
                : new Choice(kind, false, List.of(entry.rows().get(0), mapped.row()));
    }

    private static @Nullable Entry first(List<Entry> candidates, AccessProtocol protocol, Context context) {
        Pdu received = context.pdu();
        for (Entry entry : candidates) {
            boolean suits = entry.same()
                    ? received != null && received.protocol() == protocol
                    : entry.in() == null || entry.in() == protocol;
            if (suits && entry.when().test(context)) {
                return entry;
            }
        }
        return null;
    }
}
