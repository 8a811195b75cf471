package org.baton.simulator.conformance;

import java.util.Locale;

/** The part that the system under test plays in a case. */
public enum Role {
    /** MSC-A or 3G_MSC-A. */
    ANCHOR,
    /** MSC-B or 3G_MSC-B. */
    RELAY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
