package org.baton.ranap;

/** What a packet-switched RAB carries (TS 25.413 9.2.1.40). */
public enum PdpType {
    EMPTY,
    PPP,
    OSP_IHOSS,
    IPV4,
    IPV6;

    static final Enumerated<PdpType> CODEC = Enumerated.extensible(values(), 5);
}
