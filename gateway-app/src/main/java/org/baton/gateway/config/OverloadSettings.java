package org.baton.gateway.config;

import java.time.Duration;

/** The gateway is overloaded once its event loop has been more than {@code lag} behind for all of {@code period}. */
public record OverloadSettings(Duration lag, Duration period) {
    static OverloadSettings read(Section section) {
        return new OverloadSettings(
                section.get(
                        "lag",
                        Syntax.DURATION_OR_ZERO,
                        Duration.ofMillis(50),
                        "How far the event loop may run behind. 0 never refuses."),
                section.get(
                        "period",
                        Syntax.DURATION,
                        Duration.ofSeconds(1),
                        "How long it must stay that far behind, so that one pause refuses nothing."));
    }
}
