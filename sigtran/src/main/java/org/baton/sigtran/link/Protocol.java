package org.baton.sigtran.link;

/** What a link speaks. */
public enum Protocol {
    M3UA,
    /** SCCPlite: SCCP in IPA frames over TCP, with no routing label. */
    IPA
}
