package org.baton.ranap;

/** What a receiver does with a procedure or an element that it does not understand (TS 25.413 10.3.2). */
public enum Criticality {
    REJECT,
    IGNORE,
    NOTIFY;

    private static final Criticality[] VALUES = values();

    static Criticality read(PerReader in) {
        return VALUES[in.integer(0, 2)];
    }

    void write(PerWriter out) {
        out.bits(ordinal(), 2);
    }
}
