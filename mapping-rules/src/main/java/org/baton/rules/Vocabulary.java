package org.baton.rules;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/** Every name that a rule file can use, and what it stands for. */
final class Vocabulary {
    static final Names<Step> STEPS = Names.of("step", Step.values());
    static final Names<Event> EVENTS = Names.of("event", Event.values());
    static final Names<Direction> DIRECTIONS = Names.of("direction", Direction.values());
    static final Names<AccessProtocol> PROTOCOLS = Names.of("protocol", AccessProtocol.values());
    static final Names<MessageKind> MESSAGES = new Names<>("message");
    static final Names<Operation> OPERATIONS = new Names<>("operation");
    static final Names<MapError> ERRORS = new Names<>("MAP error");
    static final Names<Field> FIELDS = new Names<>("element");
    static final Names<StoredItem> STORED = new Names<>("stored item");

    /** The place of each message and event in the compiled tables. */
    static final Names<Integer> TRIGGERS = new Names<>("message or event");

    private static final Names<Source> SOURCES = new Names<>("value");
    private static final List<RanapIe<Octets>> OCTET_STRINGS = List.of(
            RanapIe.CLASSMARK_INFORMATION_2,
            RanapIe.CLASSMARK_INFORMATION_3,
            RanapIe.L3_INFORMATION,
            RanapIe.NAS_PDU,
            RanapIe.OMC_ID,
            RanapIe.OLD_BSS_TO_NEW_BSS_INFORMATION,
            RanapIe.TRACE_REFERENCE,
            RanapIe.TRACE_TYPE,
            RanapIe.TRIGGER_ID,
            RanapIe.NEW_BSS_TO_OLD_BSS_INFORMATION,
            RanapIe.GERAN_BSC_CONTAINER,
            RanapIe.GERAN_CLASSMARK);

    static {
        PROTOCOLS.add("BSSMAP", AccessProtocol.BSSAP);
        Arrays.stream(Operation.values()).forEach(operation -> OPERATIONS.add(operation.asnName(), operation));
        Arrays.stream(MapError.values()).forEach(error -> ERRORS.add(error.asnName(), error));
        for (MessageKind kind : MessageKind.all()) {
            for (String name : new LinkedHashSet<>(List.of(kind.ruleName(), kind.qualifiedName()))) {
                MESSAGES.add(name, kind);
                TRIGGERS.add(name, kind.index());
            }
        }
        Arrays.stream(Event.values()).forEach(event -> TRIGGERS.add(Names.written(event), MessageKind.indexOf(event)));
        defineFields();
        for (StoredItem item : StoredItem.values()) {
            STORED.add("stored." + Names.written(item), item);
            SOURCES.add(
                    "stored." + Names.written(item), context -> context.stored().get(item));
        }
        Locals.ALL.names().forEach(name -> SOURCES.add("local." + name, Locals.ALL.get(name)));
    }

    private Vocabulary() {}

    private static void defineFields() {
        Ie.all().forEach(ie -> define(new Field.BssmapField("bssmap." + ie.name(), ie, 0)));
        define(new Field.BssmapField("bssmap.Cell Identifier (Target)", Ie.CELL_IDENTIFIER, 1));
        for (RanapIe<?> ie : RanapIe.all()) {
            RanapIe<Octets> octetString = OCTET_STRINGS.stream()
                    .filter(other -> other.id() == ie.id())
                    .findFirst()
                    .orElse(null);
            define(new Field.RanapField("ranap." + ie.name(), ie, octetString));
        }
        Parameter.all().forEach(parameter -> define(new Field.MapField("map." + parameter.name(), parameter)));
        define(new Field.DtapField("dtap.DLCI", true));
        define(new Field.DtapField("dtap.Layer 3", false));
    }

    private static void define(Field field) {
        FIELDS.add(field.name(), field);
        SOURCES.add(field.name(), context -> read(field, context.signal()));
        SOURCES.add("request." + field.name(), context -> read(field, context.request()));
    }

    private static @Nullable Octets read(Field field, @Nullable Signal signal) {
        return signal == null ? null : field.read(signal);
    }

    static Source source(String name) {
        return SOURCES.get(name);
    }

    /** Values that must all be present, joined by "and"; one after "not" must be absent. Null holds always. */
    static Predicate<Context> condition(@Nullable String text) {
        Predicate<Context> all = null;
        // Only an "and" before a place's prefix joins, since an element's name may hold the word too.
        for (String term : text == null ? new String[0] : text.strip().split("(?i) +and +(?=(not +)?\\w+\\.)")) {
            boolean negated = term.regionMatches(true, 0, "not ", 0, 4);
            Source source = source(negated ? term.substring(4) : term);
            Predicate<Context> holds = context -> (source.read(context) == null) == negated;
            all = all == null ? holds : all.and(holds);
        }
        return all == null ? context -> true : all;
    }
}
