package org.baton.ranap;

/** Whether the UE takes part in a relocation (TS 25.413 9.2.1.23). */
public enum RelocationType {
    UE_NOT_INVOLVED,
    UE_INVOLVED;

    static final Enumerated<RelocationType> CODEC = Enumerated.extensible(values(), 2);
}
