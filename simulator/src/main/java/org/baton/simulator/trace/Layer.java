package org.baton.simulator.trace;

/** A protocol whose PDUs can be opened. TCAP includes the MAP operations in it. */
public enum Layer {
    BSSAP,
    RANAP,
    TCAP,
    SCCP,
    M3UA,
    ISUP
}
