package org.baton.rules;

import java.nio.file.Path;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A compiled set of rules: which message is which step, which answers which, which element feeds which, which cause
 * becomes which, which RAB, channel and codec stand for a service, and what a call stores. It is immutable, and its
 * functions are pure.
 */
public final class RuleSet {
    private final StepTable steps;
    private final MessageTable messages;
    private final ElementTable elements;
    private final StoreTable stores;
    private final MapTables map;
    private final BearerTables bearers;
    private final List<CauseTable> causeTables;
    private final List<Row> rows;

    RuleSet(RuleRows source) {
        causeTables = CauseTables.compile(source);
        steps = new StepTable(source);
        messages = new MessageTable(source, causeTables);
        map = new MapTables(source);
        elements = new ElementTable(source, map);
        bearers = BearerTables.compile(source);
        stores = new StoreTable(source, bearers);
        rows = source.finish();
    }

    /**
     * A set that Baton ships, with files of rows that differ laid over it in turn.
     *
     * @param base "default" or "later"
     * @throws RuleException with every fault that was found
     */
    public static RuleSet load(String base, List<Path> overrides) {
        return RuleFiles.load(base, overrides);
    }

    public List<CauseTable> causeTables() {
        return causeTables;
    }

    /** @throws IllegalArgumentException naming the nearest table, if there is none of that id */
    public CauseTable causeTable(String id) {
        Names<CauseTable> names = new Names<>("cause table");
        causeTables.forEach(table -> names.add(table.id(), table));
        return names.get(id);
    }

    /** Every row in force, table by table. */
    public List<Row> rows() {
        return rows;
    }

    BearerTables bearers() {
        return bearers;
    }

    public Step stepOf(Signal signal) {
        return steps.stepOf(signal);
    }

    /** @throws DecodeException if an element that is to be stored is malformed */
    public Stored learn(Stored stored, Signal signal, Direction direction) {
        return stores.learn(stored, signal, direction);
    }

    /**
     * The message that takes a step for a trigger. Null where the rules say that none is sent.
     *
     * @throws Refusal if one is called for but cannot be built
     */
    public @Nullable Signal translate(Step step, Trigger trigger, Situation situation) {
        Context context = new Context(step, trigger, situation, bearers);
        try {
            MessageTable.Choice choice = messages.choose(step, trigger, situation.protocol(), context);
            return choice == null ? null : elements.build(choice, context);
        } catch (DecodeException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The value does not suit its new place: the peer's fault, or that of an operator's row.
            throw new Refusal(Event.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    /** Whether the message may travel that way on the E-interface (TS 49.008, TS 29.108). */
    public boolean crossesE(Pdu pdu, Towards towards) {
        return map.crosses(pdu.kind(), towards);
    }

    /** Null if the event is reported in a result instead. */
    public @Nullable MapError errorFor(Operation operation, Event event) {
        return map.errorFor(operation, event);
    }

    public List<Breach> breaches(Operation operation, Signal signal) {
        return map.breaches(operation, signal);
    }
}
