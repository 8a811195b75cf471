package org.baton.handover;

import java.util.List;
import java.util.Set;
import org.baton.base.Plmn;
import org.baton.bssmap.CellIdentifier;
import org.baton.map.GlobalCellId;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.RncId;

/** The cells of the tests. Each has a location area to itself, and in UMTS an RNC of the same number. */
enum Place {
    BSS_1,
    BSS_2,
    RNS_1,
    RNS_2,
    EAST_GSM,
    EAST_UMTS,
    WEST_GSM,
    WEST_UMTS,
    UNKNOWN_GSM,
    UNKNOWN_UMTS;

    static final Plmn PLMN = Plmn.parse("001-01");
    static final Neighbour EAST = neighbour("east", 300, EAST_GSM, EAST_UMTS);
    static final Neighbour WEST = neighbour("west", 100, WEST_GSM, WEST_UMTS);
    static final List<RadioNode> NODES =
            List.of(radioNode(BSS_1), radioNode(BSS_2), radioNode(RNS_1), radioNode(RNS_2));

    private static Neighbour neighbour(String name, int pointCode, Place gsm, Place umts) {
        return new Neighbour(name, pointCode, "99970000" + pointCode, List.of(gsm.area(), umts.area()), 3, true);
    }

    private static RadioNode radioNode(Place place) {
        int lac = place.lac();
        return new RadioNode(
                place.name(), place.dialect().protocol, 200 + lac, 210 + lac, List.of(place.area()), null, 20);
    }

    static Place first(Dialect dialect) {
        return dialect == Dialect.A ? BSS_1 : RNS_1;
    }

    static Place second(Dialect dialect) {
        return dialect == Dialect.A ? BSS_2 : RNS_2;
    }

    static Place east(Dialect dialect) {
        return dialect == Dialect.A ? EAST_GSM : EAST_UMTS;
    }

    static Place west(Dialect dialect) {
        return dialect == Dialect.A ? WEST_GSM : WEST_UMTS;
    }

    boolean isUmts() {
        return name().contains("RNS") || name().contains("UMTS");
    }

    Dialect dialect() {
        return isUmts() ? Dialect.IU : Dialect.A;
    }

    int lac() {
        return ordinal() + 1;
    }

    RadioNode node() {
        return NODES.get(ordinal());
    }

    CellIdentifier asTarget() {
        return isUmts() ? new CellIdentifier.PlmnLacRnc(PLMN, lac(), lac()) : new CellIdentifier.Cgi(PLMN, lac(), 1);
    }

    /** As Prepare Handover names it. */
    Parameters inMap() {
        return isUmts()
                ? Parameters.EMPTY.with(Parameter.TARGET_RNC_ID, new RncId(PLMN, lac(), lac()))
                : Parameters.EMPTY.with(Parameter.TARGET_CELL_ID, new GlobalCellId(PLMN, lac(), 1));
    }

    private Area area() {
        return new Area(PLMN, lac(), isUmts() ? lac() : null, Set.of());
    }
}
