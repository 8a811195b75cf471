package org.baton.ranap;

/** The circuit-switched or the packet-switched core network (TS 25.413 9.2.1.5). */
public enum CnDomain {
    CS,
    PS;

    static final Enumerated<CnDomain> CODEC = Enumerated.closed(values());
}
