package org.baton.ranap;

/** The priority of a downlink NAS message: SAPI 3 carries short messages (TS 25.413 9.2.3.8). */
public enum Sapi {
    SAPI_0,
    SAPI_3;

    static final Enumerated<Sapi> CODEC = Enumerated.extensible(values(), 2);
}
