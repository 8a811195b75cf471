package org.baton.simulator.conformance;

import java.util.function.Consumer;

/** One thing to provoke, and what must follow. */
public final class Case {
    private final String id;
    private final Clause clause;
    private final Role role;
    private final String stimulus;
    private final String expected;
    final Consumer<Bench> script;

    Case(String id, Clause clause, Role role, String stimulus, String expected, Consumer<Bench> script) {
        this.id = role + "/" + id;
        this.clause = clause;
        this.role = role;
        this.stimulus = stimulus;
        this.expected = expected;
        this.script = script;
    }

    /** Unique and stable, such as {@code relay/handover-request-to-relocation-request/0x0c}. */
    public String id() {
        return id;
    }

    public Clause clause() {
        return clause;
    }

    public Role role() {
        return role;
    }

    public String stimulus() {
        return stimulus;
    }

    public String expected() {
        return expected;
    }

    @Override
    public String toString() {
        return id;
    }
}
