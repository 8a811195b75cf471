package org.baton.rules;

/** Which way a message travels. */
public enum Direction {
    /** Towards call control. */
    UPLINK,
    /** Towards the mobile. */
    DOWNLINK
}
