package org.baton.simulator;

import java.util.List;

/** A bearer under its RAB id. GSM has one at most. */
record Rab(int id, Bearer bearer) {
    static Bearer first(List<Rab> rabs) {
        return rabs.isEmpty() ? Bearer.SIGNALLING : rabs.get(0).bearer();
    }

    static List<Rab> single(int id, Bearer bearer) {
        return bearer == Bearer.SIGNALLING ? List.of() : List.of(new Rab(id, bearer));
    }
}
