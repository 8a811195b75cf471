package org.baton.map;

import org.baton.base.Plmn;

/** A target RNC, whose id may be an extended one (TS 29.002 17.7.1). */
public record RncId(Plmn plmn, int lac, int rncId) {
    public RncId {
        Constraints.range("LAC", lac, 0, 0xFFFF);
        Constraints.range("RNC id", rncId, 0, 0xFFFF);
    }
}
