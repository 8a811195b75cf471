package org.baton.gateway.rules;

import java.util.Locale;
import org.baton.map.AccessProtocol;
import org.baton.rules.Causes;
import org.baton.rules.Row;

/** How the commands name causes and clauses. */
public final class Wording {
    private Wording() {}

    /** The name, and the value as the protocol's specification writes it. */
    public static String cause(AccessProtocol protocol, int value) {
        String name = Causes.name(protocol, value);
        boolean unnamed = name.startsWith("0x") || name.startsWith("cause-");
        String number = String.format(Locale.ROOT, protocol == AccessProtocol.BSSAP ? "0x%02x" : "%d", value);
        return unnamed ? "cause " + number : name + " (" + number + ")";
    }

    /** With its specification; empty if the row has none. */
    public static String clause(Row row) {
        return clause(row.clause());
    }

    static String clause(String clause) {
        return clause.matches("\\d{1,2}(\\.\\d{1,2})*") ? "TS 29.010 " + clause : clause;
    }

    static String protocol(AccessProtocol protocol) {
        return protocol == AccessProtocol.BSSAP ? "BSSMAP" : "RANAP";
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
