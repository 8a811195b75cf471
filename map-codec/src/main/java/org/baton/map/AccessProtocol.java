package org.baton.map;

/** The protocol of an an-APDU: ts3G-48006 or ts3G-25413 (TS 29.002 17.7.8). */
public enum AccessProtocol {
    BSSAP,
    RANAP
}
