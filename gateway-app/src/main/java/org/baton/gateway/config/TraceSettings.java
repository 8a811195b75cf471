package org.baton.gateway.config;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of the history and of captures.
 *
 * @param handovers how many successful handovers are remembered, and how many others
 * @param messages how many messages are remembered, over all calls
 * @param recordFile null for no record of finished handovers
 */
public record TraceSettings(
        int handovers,
        int messages,
        int captures,
        int captureOctets,
        @Nullable Path recordFile) {
    static TraceSettings read(Section section) {
        return new TraceSettings(
                section.get(
                        "handovers",
                        Syntax.number(1, 1_000_000),
                        1000,
                        "How many successful handovers the history keeps. It keeps as many others beside them."),
                section.get(
                        "messages",
                        Syntax.number(1, 1 << 24),
                        16_384,
                        "How many messages the history keeps, over all calls. A handover that did not succeed keeps"
                                + " its own."),
                section.get("captures", Syntax.number(0, 1000), 8, "How many captures may exist at once."),
                section.get(
                        "capture-octets",
                        Syntax.number(1024, 1 << 30),
                        8 << 20,
                        "A capture stops when it has grown to this size."),
                section.optional(
                        "record-file",
                        section.files(),
                        "none",
                        "A JSON Lines file to which each finished handover is appended."));
    }
}
