package org.baton.simulator.conformance;

import java.util.List;
import org.baton.map.MapError;
import org.baton.simulator.Answer;
import org.baton.simulator.Observation;

/**
 * A way in which a MAP peer says no.
 *
 * @param words for a report
 * @param sentAs what the simulated neighbour calls it
 */
record Negative(String id, String words, String sentAs, Answer answer) {
    /** The ends of a dialogue. */
    static final List<Negative> ENDS = List.of(
            new Negative("close", "MAP CLOSE", Observation.CLOSE, Answer.CLOSE),
            new Negative("user-abort", "MAP U-ABORT", Observation.ABORT, Answer.USER_ABORT),
            new Negative("provider-abort", "MAP P-ABORT", Observation.ABORT, Answer.PROVIDER_ABORT));

    static final List<Negative> OF_PREPARE = errors(
            MapError.SYSTEM_FAILURE,
            MapError.NO_HANDOVER_NUMBER_AVAILABLE,
            MapError.UNEXPECTED_DATA_VALUE,
            MapError.DATA_MISSING);

    static final List<Negative> OF_SUBSEQUENT = errors(
            MapError.UNKNOWN_MSC,
            MapError.SUBSEQUENT_HANDOVER_FAILURE,
            MapError.UNEXPECTED_DATA_VALUE,
            MapError.DATA_MISSING);

    private static List<Negative> errors(MapError... errors) {
        return List.of(errors).stream()
                .map(error -> new Negative(
                        error.asnName(), "the error " + error.asnName(), error.asnName(), Answer.error(error)))
                .toList();
    }
}
