package org.baton.ranap;

/** The alternatives of RANAP-PDU (TS 25.413 9.3.2). */
public enum PduKind {
    INITIATING,
    SUCCESSFUL,
    UNSUCCESSFUL,
    OUTCOME
}
