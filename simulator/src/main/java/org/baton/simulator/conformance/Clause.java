package org.baton.simulator.conformance;

import java.util.Locale;

/**
 * Where a case's expectation comes from.
 *
 * @param checked whether the expectation was checked against the specification's text
 */
public record Clause(String specification, String number, String title, boolean checked) {
    static final Clause GSM_TO_GSM = new Clause("29.010", "4.5", "Handover from GSM to GSM", false);
    static final Clause UMTS_TO_GSM = new Clause("29.010", "4.6", "Handover from UMTS to GSM", false);
    static final Clause CAUSES_TO_GSM = new Clause("29.010", "4.6.6", "Cause mapping, UMTS to GSM", false);
    static final Clause BASIC = new Clause("29.010", "4.7.1", "Basic handover from GSM to UMTS", true);
    static final Clause SUBSEQUENT = new Clause("29.010", "4.7.2", "Subsequent handover from GSM to UMTS", true);
    static final Clause CAUSES = new Clause("29.010", "4.7.6", "Cause mapping", true);
    static final Clause RELOCATION = new Clause("29.010", "4.8.1", "Basic relocation", true);
    static final Clause SUBSEQUENT_RELOCATION = new Clause("29.010", "4.8.2", "Subsequent relocation", true);
    static final Clause PREPARE = new Clause("29.002", "8.4.1", "Parameters of Prepare Handover", true);
    static final Clause PROCESS = new Clause("29.002", "8.4.3", "Parameters of Process Access Signalling", true);
    static final Clause FORWARD = new Clause("29.002", "8.4.4", "Parameters of Forward Access Signalling", true);
    static final Clause PREPARE_SUBSEQUENT =
            new Clause("29.002", "8.4.5", "Parameters of Prepare Subsequent Handover", true);
    static final Clause VERSIONS = new Clause("29.002", "18.2.4", "MAP version 2", true);

    Clause unchecked() {
        return new Clause(specification, number, title, false);
    }

    /** Whether it is, or lies within, a clause such as "4.7", "29.010 4.7.6" or "TS 29.002". */
    public boolean isWithin(String wanted) {
        String text = wanted.strip().toLowerCase(Locale.ROOT).replaceFirst("^ts\\s*", "");
        if (text.startsWith(specification)) {
            text = text.substring(specification.length()).strip();
            if (text.isEmpty()) {
                return true;
            }
        }
        return (number + ".").startsWith(text.endsWith(".") ? text : text + ".");
    }

    @Override
    public String toString() {
        return "TS " + specification + " " + number;
    }
}
