package org.baton.rules;

/** Whom a message is for. */
public enum Towards {
    RADIO,
    CORE,
    RELAY,
    ANCHOR;

    boolean isAcrossE() {
        return this == RELAY || this == ANCHOR;
    }
}
