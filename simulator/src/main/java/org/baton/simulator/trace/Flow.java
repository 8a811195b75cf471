package org.baton.simulator.trace;

/**
 * What a message belongs to.
 *
 * @param number counts the flows that one {@link Dissector} has seen, from 1; 0 for {@link #NONE}
 */
public record Flow(Kind kind, long number) {
    /** Of connectionless messages outside any dialogue, such as RESET and PAGING. */
    public static final Flow NONE = new Flow(Kind.NONE, 0);

    public enum Kind {
        CONNECTION,
        DIALOGUE,
        CIRCUIT,
        NONE
    }

    @Override
    public String toString() {
        return kind == Kind.NONE ? "none" : Values.words(kind.name()) + " " + number;
    }
}
