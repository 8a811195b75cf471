package org.baton.ranap;

/** Whether the keys have been used with this UE before (TS 25.413 9.2.1.36). */
public enum KeyStatus {
    OLD,
    NEW;

    static final Enumerated<KeyStatus> CODEC = Enumerated.extensible(values(), 2);
}
