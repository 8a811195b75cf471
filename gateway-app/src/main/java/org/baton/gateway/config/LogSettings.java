package org.baton.gateway.config;

/**
 * How the gateway logs.
 *
 * @param showImsis whether the log and the record file hold whole IMSIs
 * @param linesPerSecond how many lines about calls and faults are written each second, at most
 */
public record LogSettings(String level, boolean json, boolean showImsis, int linesPerSecond) {
    static LogSettings read(Section section) {
        return new LogSettings(
                section.get(
                        "level",
                        Syntax.choice("error", "warn", "info", "debug"),
                        "info",
                        "`info` has links and the handovers that did not succeed; `debug` has every handover."),
                section.get("format", Syntax.choice("text", "json"), "text", "`json` writes an object a line.")
                        .equals("json"),
                section.get(
                        "show-imsis",
                        Syntax.FLAG,
                        false,
                        "Whether the log and the record file hold whole IMSIs. Otherwise the middle digits are masked."),
                section.get(
                        "lines-per-second",
                        Syntax.POSITIVE,
                        100,
                        "Lines past this rate are left out, and the log says how many."));
    }
}
