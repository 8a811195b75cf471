package org.baton.gateway.load;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.baton.gateway.trace.Words;
import org.baton.handover.HandoverRecord.Kind;
import org.baton.handover.Role;

/** A basic handover of one kind, with the gateway in one role. It is named in the words of the metrics' labels. */
record Scenario(Role role, Kind kind) {
    static final List<Scenario> ALL = Arrays.stream(Role.values())
            .flatMap(role -> Arrays.stream(Kind.values()).map(kind -> new Scenario(role, kind)))
            .toList();

    /** A role, a kind, or both with a colon between them. */
    static List<Scenario> named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT).replace('-', '_');
        List<Scenario> found = ALL.stream()
                .filter(each -> List.of(each.toString(), Words.of(each.role), Words.of(each.kind))
                        .contains(wanted))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("'" + name + "' is not a role (anchor, relay), a kind (gsm_to_gsm,"
                    + " gsm_to_umts, umts_to_gsm, umts_to_umts), or both, as in relay:gsm_to_umts");
        }
        return found;
    }

    boolean isFromUmts() {
        return kind == Kind.UMTS_TO_GSM || kind == Kind.UMTS_TO_UMTS;
    }

    boolean isToUmts() {
        return kind == Kind.GSM_TO_UMTS || kind == Kind.UMTS_TO_UMTS;
    }

    @Override
    public String toString() {
        return Words.of(role) + ":" + Words.of(kind);
    }
}
