package org.baton.handover;

/** The gateway's part in a call. */
public enum Role {
    /** MSC-A or 3G_MSC-A, in line before the core. */
    ANCHOR,
    /** MSC-B or 3G_MSC-B. */
    RELAY
}
