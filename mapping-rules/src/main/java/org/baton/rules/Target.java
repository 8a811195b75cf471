package org.baton.rules;

import org.baton.base.Plmn;
import org.baton.bssmap.CellIdentifier;

/**
 * A GSM cell, or an RNC.
 *
 * @param id the cell identity or the RNC id
 */
public record Target(boolean umts, Plmn plmn, int lac, int id) {
    public CellIdentifier identifier() {
        return umts ? new CellIdentifier.PlmnLacRnc(plmn, lac, id) : new CellIdentifier.Cgi(plmn, lac, id);
    }

    @Override
    public String toString() {
        return Cells.name(identifier());
    }
}
