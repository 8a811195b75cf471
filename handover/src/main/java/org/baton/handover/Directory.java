package org.baton.handover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.Plmn;
import org.baton.bssmap.CellIdentifier;
import org.baton.rules.Target;
import org.jspecify.annotations.Nullable;

/** Finds who serves a cell or an RNC, from any form of its identifier (TS 48.008 3.2.2.17). */
final class Directory {
    private record Entry(Area area, Peer peer) {}

    private final Plmn home;
    private final Map<Integer, List<Entry>> cellsByLac = new HashMap<>();
    private final Map<Integer, List<Entry>> rncsById = new HashMap<>();
    private final Map<String, Neighbour> byNumber = new HashMap<>();

    Directory(Settings settings) {
        home = settings.plmn();
        settings.radioNodes().forEach(node -> add(node, node.areas()));
        for (Neighbour neighbour : settings.neighbours()) {
            add(neighbour, neighbour.areas());
            byNumber.put(neighbour.number(), neighbour);
        }
    }

    private void add(Peer peer, List<Area> areas) {
        for (Area area : areas) {
            Integer rnc = area.rnc();
            List<Entry> entries = rnc == null
                    ? cellsByLac.computeIfAbsent(area.lac(), lac -> new ArrayList<>())
                    : rncsById.computeIfAbsent(rnc, id -> new ArrayList<>());
            // An area that names its cells is the more specific one, so it is tried first.
            entries.add(area.cells().isEmpty() ? entries.size() : 0, new Entry(area, peer));
        }
    }

    @Nullable
    Neighbour neighbour(String number) {
        return byNumber.get(number);
    }

    @Nullable
    Route find(CellIdentifier identifier) {
        if (identifier instanceof CellIdentifier.Cgi cell) {
            return findCell(cell);
        }
        if (identifier instanceof CellIdentifier.PlmnLacRnc rnc) {
            return findRnc(rnc.plmn(), rnc.lac(), rnc.rncId());
        }
        if (identifier instanceof CellIdentifier.LacRnc rnc) {
            return findRnc(home, rnc.lac(), rnc.rncId());
        }
        return identifier instanceof CellIdentifier.Rnc rnc ? findRnc(home, null, rnc.rncId()) : null;
    }

    /** Fills in what a BSS left out of a cell's identifier, since the short forms mean nothing elsewhere. */
    CellIdentifier complete(CellIdentifier identifier, RadioNode from) {
        if (identifier instanceof CellIdentifier.LacCi cell) {
            return new CellIdentifier.Cgi(home, cell.lac(), cell.ci());
        }
        if (identifier instanceof CellIdentifier.Ci cell && !from.areas().isEmpty()) {
            Area area = from.areas().stream()
                    .filter(candidate -> candidate.cells().contains(cell.ci()))
                    .findFirst()
                    .orElse(from.areas().get(0));
            return new CellIdentifier.Cgi(area.plmn(), area.lac(), cell.ci());
        }
        return identifier;
    }

    /** All that is known of where a mobile is, when it is only known to be at this node. */
    @Nullable
    CellIdentifier rncOf(RadioNode node) {
        for (Area area : node.areas()) {
            Integer rnc = area.rnc();
            if (rnc != null) {
                return new CellIdentifier.PlmnLacRnc(area.plmn(), area.lac(), rnc);
            }
        }
        return null;
    }

    private @Nullable Route findCell(CellIdentifier.Cgi cell) {
        for (Entry entry : cellsByLac.getOrDefault(cell.lac(), List.of())) {
            Area area = entry.area();
            if (area.plmn().equals(cell.plmn())
                    && (area.cells().isEmpty() || area.cells().contains(cell.ci()))) {
                return new Route(new Target(false, cell.plmn(), cell.lac(), cell.ci()), entry.peer());
            }
        }
        return null;
    }

    private @Nullable Route findRnc(Plmn plmn, @Nullable Integer lac, int rncId) {
        for (Entry entry : rncsById.getOrDefault(rncId, List.of())) {
            Area area = entry.area();
            if (area.plmn().equals(plmn) && (lac == null || lac == area.lac())) {
                return new Route(new Target(true, plmn, area.lac(), rncId), entry.peer());
            }
        }
        return null;
    }
}
