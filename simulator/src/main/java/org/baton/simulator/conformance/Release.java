package org.baton.simulator.conformance;

import java.util.Locale;

/** Whose cause tables are expected. */
public enum Release {
    /** The seven tables of TS 29.010 4.7.6 in Release 5, as printed. */
    DEFAULT,
    /** With what later releases change and add, which is not checked against their text. */
    LATER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
