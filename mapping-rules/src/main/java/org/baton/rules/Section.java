package org.baton.rules;

import java.util.List;
import java.util.stream.Stream;

/** The parts of a rule file, with the keys that their rows may have beside clause, checked and note. */
enum Section {
    CAUSE_TABLES(false, List.of("id"), List.of(), List.of("from", "to", "if-none")),
    CAUSES(true, List.of("from"), List.of(), List.of("to")),
    STEPS(false, List.of("message", "when"), List.of(), List.of("step")),
    MESSAGES(true, List.of("from", "when"), List.of(), List.of("in", "to", "refuse", "cause", "causes")),
    ELEMENTS(true, List.of("to"), List.of("from", "value", "when"), List.of("via", "spare")),
    STORES(true, List.of("to"), List.of("from", "value", "when", "direction"), List.of("via")),
    E_INTERFACE(false, List.of("message"), List.of(), List.of("towards", "without")),
    E_CAUSES(false, List.of("from"), List.of(), List.of("to")),
    ERRORS(true, List.of("from"), List.of(), List.of("to")),
    PRESENCE(true, List.of("parameter", "when"), List.of(), List.of("rule", "refuse")),
    RABS(
            false,
            List.of("id"),
            List.of(),
            List.of("class", "source", "max-rate", "guaranteed-rate", "max-sdu", "delay", "mode", "versions")),
    SUBFLOWS(
            false,
            List.of("rab", "subflow"),
            List.of(),
            List.of("sizes", "rates", "bit-errors", "sdu-errors", "erroneous")),
    CODECS(false, List.of("codec"), List.of(), List.of("rab", "rab-on-e", "configurations")),
    CODEC_CHOICES(false, List.of("from"), List.of(), List.of("to")),
    CHANNELS(false, List.of("service", "up-to"), List.of(), List.of("to")),
    DATA_RABS(false, List.of("service", "up-to"), List.of(), List.of("rab"));

    static final Names<Section> NAMES = Names.of("section", values());

    /** Whether its rows stand in named groups. */
    final boolean grouped;

    /** A row replaces the rows of earlier files that agree with it in these. */
    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> identity;

    /** Rows of one file that agree in their identity must differ in one of these. */
    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> alternatives;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> results;

    Section(boolean grouped, List<String> identity, List<String> alternatives, List<String> results) {
        this.grouped = grouped;
        this.identity = identity;
        this.alternatives = alternatives;
        this.results = results;
    }

    Names<String> keys() {
        Names<String> keys = new Names<>("key");
        Stream.of(identity, alternatives, results, List.of("clause", "checked", "note"))
                .flatMap(List::stream)
                .forEach(key -> keys.add(key, key));
        return keys;
    }
}
