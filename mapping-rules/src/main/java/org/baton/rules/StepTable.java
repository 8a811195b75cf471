package org.baton.rules;

import java.util.List;
import java.util.function.Predicate;

/** The section "steps": what each message does. */
final class StepTable {
    private record Entry(Predicate<Context> when, Step step) {}

    private final List<List<Entry>> byMessage = RuleRows.lists(MessageKind.COUNT);

    StepTable(RuleRows source) {
        source.each(Section.STEPS, row -> {
            Entry entry = new Entry(Vocabulary.condition(row.find("when")), Vocabulary.STEPS.get(row.get("step")));
            byMessage.get(Vocabulary.MESSAGES.get(row.get("message")).index()).add(entry);
        });
    }

    Step stepOf(Signal signal) {
        List<Entry> entries = byMessage.get(signal.pdu().kind().index());
        Context context = new Context(signal, Stored.EMPTY);
        for (Entry entry : entries) {
            if (entry.when().test(context)) {
                return entry.step();
            }
        }
        return Step.OTHER;
    }
}
