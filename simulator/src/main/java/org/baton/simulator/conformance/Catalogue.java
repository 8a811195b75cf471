package org.baton.simulator.conformance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All the cases. */
public final class Catalogue {
    private Catalogue() {}

    /** By clause, TS 29.010 first. */
    public static List<Case> of(Release release) {
        List<Case> cases = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            new BasicCases(kind, cases).addAll();
            new SubsequentCases(kind, cases).addAll();
        }
        CauseCases.addAll(release, cases);
        new PresenceCases(cases).addAll();
        cases.sort(Comparator.comparing((Case each) -> each.clause().specification())
                .reversed()
                .thenComparing(each -> Integer.parseInt(each.clause().number().split("\\.")[0]))
                .thenComparing(each -> each.clause().number()));
        return List.copyOf(cases);
    }
}
