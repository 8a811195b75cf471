package org.baton.ranap;

/** Whether a RAB is to be handed over to GSM (TS 25.413 9.2.1.41). */
public enum ServiceHandover {
    SHOULD_BE_PERFORMED,
    SHOULD_NOT_BE_PERFORMED,
    SHALL_NOT_BE_PERFORMED;

    static final Enumerated<ServiceHandover> CODEC = Enumerated.extensible(values(), 3);
}
