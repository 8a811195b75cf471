package org.baton.simulator.trace;

/** Whether a decoded tree shows keys. Hiding covers octets that could not be opened, since they may hold one. */
public enum Keys {
    SHOWN,
    HIDDEN
}
