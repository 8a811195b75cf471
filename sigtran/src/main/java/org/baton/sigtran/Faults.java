package org.baton.sigtran;

/** Where every layer reports what it refused or dropped, so that it is counted and logged in one place. */
@FunctionalInterface
public interface Faults {
    Faults IGNORED = (layer, kind, detail) -> {};

    /** A bounded set, fit for a metric's label. */
    enum Kind {
        /** The octets could not be read. */
        MALFORMED,
        /** A sound message in the wrong state, or for a reference that is not in use. */
        UNEXPECTED,
        /** From or to someone who is not configured. */
        UNKNOWN_PEER,
        /** Past a configured limit. */
        LIMIT,
        /** There was no way to the destination. */
        UNDELIVERABLE,
        /** A fault of our own, caught so that it ends no more than its call. */
        INTERNAL
    }

    /**
     * @param layer a fixed lower-case name, such as "m3ua" or "sccp"
     * @param detail for the log; it never holds a message's octets, which may include a key
     */
    void report(String layer, Kind kind, String detail);
}
