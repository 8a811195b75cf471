package org.baton.simulator.conformance;

import java.util.Locale;

/** The four kinds of handover, and the names that their messages have. */
@SuppressWarnings("ImmutableEnumChecker") // A clause is a record of strings.
enum Kind {
    GSM_TO_GSM(false, false, Clause.GSM_TO_GSM, Clause.GSM_TO_GSM),
    UMTS_TO_GSM(true, false, Clause.UMTS_TO_GSM, Clause.UMTS_TO_GSM),
    GSM_TO_UMTS(false, true, Clause.BASIC, Clause.SUBSEQUENT),
    RELOCATION(true, true, Clause.RELOCATION, Clause.SUBSEQUENT_RELOCATION);

    final Radio source;
    final Radio target;
    /** The protocol on the E-interface. */
    final Radio onE;

    final Clause basic;
    final Clause subsequent;

    Kind(boolean fromUmts, boolean toUmts, Clause basic, Clause subsequent) {
        source = fromUmts ? Radio.UMTS : Radio.GSM;
        target = toUmts ? Radio.UMTS : Radio.GSM;
        onE = fromUmts && toUmts ? Radio.UMTS : Radio.GSM;
        this.basic = basic;
        this.subsequent = subsequent;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
