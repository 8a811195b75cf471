package org.baton.rules;

import java.util.List;
import org.baton.map.AccessProtocol;

/**
 * The section "elements": what goes into each message. An element that has rows is decided by them alone. Any other
 * is kept if the trigger is a message of the same type, so what Baton does not know passes unchanged.
 */
final class ElementTable {
    /** @param spare the element is left out if it does not fit */
    private record Entry(Field field, Feed feed, boolean spare) {}

    private final List<List<Entry>> byMessage = RuleRows.lists(MessageKind.COUNT);
    private final MapTables map;

    ElementTable(RuleRows source, MapTables map) {
        this.map = map;
        source.each(Section.ELEMENTS, row -> {
            MessageKind message = Vocabulary.MESSAGES.get(row.group());
            Field field = Vocabulary.FIELDS.get(row.get("to"));
            if (!Outgoing.hasPlace(message, field)) {
                throw new IllegalArgumentException(message.name() + " has no place for " + field.name());
            }
            List<Entry> entries = byMessage.get(message.index());
            Entry entry = entries.stream()
                    .filter(known -> known.field() == field)
                    .findFirst()
                    .orElse(null);
            if (entry == null) {
                entry = new Entry(field, new Feed(), row.isTrue("spare"));
                entries.add(entry);
            }
            entry.feed().add(row);
        });
    }

    Signal build(MessageTable.Choice choice, Context context) {
        MessageKind kind = choice.kind();
        Towards towards = context.towards();
        boolean acrossE = towards.isAcrossE();
        if (acrossE && !map.crosses(kind, towards)) {
            throw new Refusal(Event.NO_COUNTERPART, kind.name() + " may not cross the E-interface that way");
        }
        Signal received = context.signal();
        context.setPassedOn(received != null && received.pdu().kind() == kind);
        Outgoing message = new Outgoing(kind, context.isPassedOn() ? received : null);
        List<Field> barred = acrossE ? map.barredFrom(kind) : List.of();
        for (Entry entry : byMessage.get(kind.index())) {
            Field field = entry.field();
            if (field instanceof Field.MapField ? acrossE : !barred.contains(field)) {
                message.set(field, entry.feed().read(context), entry.spare());
            }
        }
        barred.forEach(field -> message.set(field, null, false));
        Integer cause = context.cause();
        if (acrossE && choice.passesCause() && kind.protocol() == AccessProtocol.BSSAP && received != null) {
            cause = map.causeOnE(Causes.of(received.pdu()));
        }
        if (cause != null) {
            message.setCause(cause);
        }
        return message.build(context.step() == Step.REQUEST, choice.rows());
    }
}
