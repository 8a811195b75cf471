package org.baton.map;

import org.baton.base.Octets;

/**
 * An an-APDU, or in version 2 a bss-APDU (TS 29.002 7.6.9.1). It may hold keys, so {@code toString} gives only its
 * size.
 *
 * @param signalInfo one or two whole messages: BSSAP with its header, or bare RANAP PDUs
 */
public record AccessSignal(AccessProtocol protocol, Octets signalInfo) {
    /** maxLongSignalInfoLength. */
    public static final int MAX_OCTETS = 2560;

    public AccessSignal {
        Constraints.size("signalInfo", signalInfo, 1, MAX_OCTETS);
    }

    @Override
    public String toString() {
        return protocol + ", " + signalInfo.length() + " octets";
    }
}
