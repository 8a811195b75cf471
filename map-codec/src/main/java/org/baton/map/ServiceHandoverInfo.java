package org.baton.map;

import org.baton.base.Octets;

/**
 * BSSMAP-ServiceHandoverInfo: whether one bearer should go to UTRAN (TS 29.002 17.7.1).
 *
 * @param serviceHandover the value of a BSSMAP Service Handover
 */
public record ServiceHandoverInfo(Octets serviceHandover, int rabId) {
    public ServiceHandoverInfo {
        Constraints.size("bssmap-ServiceHandover", serviceHandover, 1, 1);
        Constraints.rabId(rabId);
    }
}
