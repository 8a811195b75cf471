package org.baton.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.baton.base.DecodeException;
import org.baton.map.AccessProtocol;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.jspecify.annotations.Nullable;

/** The sections about the E-interface: what may cross it, which events are MAP errors, and what must be present. */
final class MapTables {
    private record Presence(Predicate<Context> when, Field field, boolean required, Breach breach) {}

    private final boolean[] toRelay = new boolean[MessageKind.COUNT];
    private final boolean[] toAnchor = new boolean[MessageKind.COUNT];
    private final List<List<Field>> barred = RuleRows.lists(MessageKind.COUNT);
    private final Map<Integer, Integer> causes = new HashMap<>();
    private final Map<Operation, Map<Event, MapError>> errors = new EnumMap<>(Operation.class);
    private final List<List<Presence>> presence = RuleRows.lists(Operation.values().length);

    MapTables(RuleRows source) {
        source.each(Section.E_INTERFACE, this::addMessage);
        source.each(
                Section.E_CAUSES,
                row -> causes.put(
                        Causes.parse(AccessProtocol.BSSAP, row.get("from")),
                        Causes.parse(AccessProtocol.BSSAP, row.get("to"))));
        source.each(Section.ERRORS, row -> {
            Map<Event, MapError> table = errors.computeIfAbsent(
                    Vocabulary.OPERATIONS.get(row.group()), operation -> new EnumMap<>(Event.class));
            Event event = Vocabulary.EVENTS.get(row.get("from"));
            if (!row.is("to", "none")) {
                table.put(event, Vocabulary.ERRORS.get(row.get("to")));
            }
        });
        source.each(Section.PRESENCE, this::addPresence);
    }

    private void addMessage(RuleRow row) {
        MessageKind kind = Vocabulary.MESSAGES.get(row.get("message"));
        String towards = row.oneOf("towards", "relay", "anchor", "both", "neither");
        toRelay[kind.index()] = towards.equals("relay") || towards.equals("both");
        toAnchor[kind.index()] = towards.equals("anchor") || towards.equals("both");
        for (String name : row.list("without")) {
            Field field = Vocabulary.FIELDS.get(name);
            if (!Outgoing.hasPlace(kind, field)) {
                throw new IllegalArgumentException(kind.name() + " has no place for " + field.name());
            }
            barred.get(kind.index()).add(field);
        }
    }

    private void addPresence(RuleRow row) {
        Field field = Vocabulary.FIELDS.get(row.get("parameter"));
        String rule = row.oneOf("rule", "required", "forbidden", "optional");
        String refusal = row.find("refuse");
        String when = row.find("when");
        boolean required = rule.equals("required");
        String text =
                field.name() + (required ? " is missing" : " is present") + (when == null ? "" : ", though " + when);
        Presence entry = new Presence(
                Vocabulary.condition(when),
                field,
                required,
                new Breach(text, refusal == null ? null : Vocabulary.EVENTS.get(refusal)));
        if (!rule.equals("optional")) {
            presence.get(Vocabulary.OPERATIONS.get(row.group()).ordinal()).add(entry);
        }
    }

    boolean crosses(MessageKind kind, Towards towards) {
        return (towards == Towards.RELAY ? toRelay : toAnchor)[kind.index()];
    }

    List<Field> barredFrom(MessageKind kind) {
        return barred.get(kind.index());
    }

    @Nullable
    Integer causeOnE(@Nullable Integer cause) {
        return causes.getOrDefault(cause, cause);
    }

    @Nullable
    MapError errorFor(Operation operation, Event event) {
        return errors.getOrDefault(operation, Map.of()).get(event);
    }

    List<Breach> breaches(Operation operation, Signal signal) {
        List<Breach> breaches = new ArrayList<>(0);
        Context context = new Context(signal, Stored.EMPTY);
        try {
            for (Presence rule : presence.get(operation.ordinal())) {
                if ((rule.field().read(signal) == null) == rule.required()
                        && rule.when().test(context)) {
                    breaches.add(rule.breach());
                }
            }
        } catch (DecodeException e) {
            breaches.add(new Breach(String.valueOf(e.getMessage()), Event.MALFORMED));
        }
        return breaches;
    }
}
