package org.baton.map;

import org.baton.base.Plmn;

/** A GSM cell (TS 29.002 17.7.8). */
public record GlobalCellId(Plmn plmn, int lac, int ci) {
    public GlobalCellId {
        Constraints.range("LAC", lac, 0, 0xFFFF);
        Constraints.range("CI", ci, 0, 0xFFFF);
    }
}
