package org.baton.simulator;

import org.baton.base.Plmn;
import org.baton.bssmap.CellIdentifier;
import org.baton.map.AccessProtocol;

/**
 * A GSM cell, or a service area of an RNC.
 *
 * @param rnc the RNC id, or {@link #NO_RNC} in GSM
 * @param id the cell identity, or the service area code
 */
public record Cell(Plmn plmn, int lac, int rnc, int id) {
    public static final int NO_RNC = -1;

    public static Cell gsm(Plmn plmn, int lac, int ci) {
        return new Cell(plmn, lac, NO_RNC, ci);
    }

    public static Cell umts(Plmn plmn, int lac, int rnc, int sac) {
        return new Cell(plmn, lac, rnc, sac);
    }

    public boolean isUmts() {
        return rnc != NO_RNC;
    }

    /** Another cell of the same location area and RNC. */
    public Cell withId(int other) {
        return new Cell(plmn, lac, rnc, other);
    }

    AccessProtocol protocol() {
        return isUmts() ? AccessProtocol.RANAP : AccessProtocol.BSSAP;
    }

    CellIdentifier asTarget() {
        return isUmts() ? new CellIdentifier.PlmnLacRnc(plmn, lac, rnc) : new CellIdentifier.Cgi(plmn, lac, id);
    }

    CellIdentifier asServing() {
        return isUmts() ? new CellIdentifier.Sai(plmn, lac, id) : asTarget();
    }

    boolean isNamedBy(CellIdentifier name) {
        if (name.equals(asTarget())) {
            return true;
        }
        return isUmts()
                ? name.equals(new CellIdentifier.LacRnc(lac, rnc)) || name.equals(new CellIdentifier.Rnc(rnc))
                : name.equals(new CellIdentifier.LacCi(lac, id)) || name.equals(new CellIdentifier.Ci(id));
    }

    @Override
    public String toString() {
        return plmn + " LAC " + lac + (isUmts() ? " RNC " + rnc + " SAC " : " CI ") + id;
    }
}
