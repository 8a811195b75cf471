package org.baton.gateway.http;

import org.baton.rules.Row;

/** A row of a rule table. */
record RuleRow(
        String table,
        String text,

        @Described("Of TS 29.010, unless it names another; empty for Baton's own choice.")
        String clause,

        @Described("The file and line that it came from.") String source) {
    static RuleRow of(Row row) {
        return new RuleRow(row.table(), row.text(), row.clause(), row.source());
    }
}
