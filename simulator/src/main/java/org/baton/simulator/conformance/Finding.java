package org.baton.simulator.conformance;

import java.time.Duration;
import java.util.Locale;
import org.baton.simulator.Recording;

/**
 * What came of one case.
 *
 * @param recording all that passed, with the steps that led up to the case and its clearing
 * @param ladder the messages of the case itself, drawn
 */
public record Finding(
        Case of, Verdict verdict, String observed, Duration duration, Recording recording, String ladder) {
    public enum Verdict {
        PASSED,
        FAILED,
        /** The stimulus could not be given, so nothing is known. */
        INCONCLUSIVE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
