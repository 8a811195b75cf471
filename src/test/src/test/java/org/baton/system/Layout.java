package org.baton.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.baton.gateway.config.Configuration;
import org.baton.simulator.Cell;

/**
 * How the test network is set up. The second BSS of each site has circuits in place of A over IP.
 *
 * @param simulated the sites where a simulated MSC stands in place of a gateway
 * @param extra more lines for each site's configuration
 */
record Layout(Set<Site> simulated, boolean circuits, int mapVersion, Map<Site, String> extra) {
    static final Layout DEFAULT = new Layout(Set.of(), false, 3, Map.of());

    private static final Map<String, Configuration> PARSED = new ConcurrentHashMap<>();

    Layout simulating(Site... sites) {
        return new Layout(Set.of(sites), circuits, mapVersion, extra);
    }

    Layout withCircuits(boolean used) {
        return new Layout(simulated, used, mapVersion, extra);
    }

    Layout withMapVersion(int version) {
        return new Layout(simulated, circuits, version, extra);
    }

    Layout with(Site site, String lines) {
        Map<Site, String> more = new HashMap<>(extra);
        more.put(site, lines);
        return new Layout(simulated, circuits, mapVersion, more);
    }

    Configuration configuration(Site site) {
        int code = site.pointCode();
        StringBuilder yaml = new StringBuilder("""
                version: 1
                plmn: 001-01
                point-code: %d
                number: %s
                core: {point-code: %d}
                links: [{name: unused, transport: tcp, connect: 127.0.0.1, reaches: [core]}]
                radio-nodes:
                """.formatted(code, site.msc().number(), code + 10));
        for (Cell cell : site.cells()) {
            int node = Site.pointCodeOf(cell);
            yaml.append("  - {name: %s, type: %s, point-code: %d, alias: %d, areas: [%s]%s}\n"
                    .formatted(
                            Site.nameOf(cell),
                            cell.isUmts() ? "rns" : "bss",
                            node,
                            node + 10,
                            area(cell),
                            cell.equals(site.cell(false, 1)) ? ", circuits: 1-1000" : ""));
        }
        yaml.append("neighbours:\n");
        for (Site other : site.others()) {
            yaml.append(
                    "  - {name: %s, point-code: %d, number: %s, trunks: 1-1000, circuit: %b, map-version: %d, areas: [%s]}\n"
                            .formatted(
                                    other,
                                    other.pointCode(),
                                    other.msc().number(),
                                    circuits,
                                    mapVersion,
                                    other.cells().stream().map(Layout::area).collect(Collectors.joining(", "))));
        }
        String more = extra.getOrDefault(site, "");
        if (!more.contains("handover-numbers")) {
            yaml.append("handover-numbers: 999700%d000-999700%d999\n".formatted(code / 10, code / 10));
        }
        if (!more.contains("algorithms")) {
            yaml.append("algorithms: [A5/1, A5/3, A5/4, UIA1, UEA0, UEA1]\n");
        }
        return PARSED.computeIfAbsent(yaml + more + "\n", Configuration::parse);
    }

    private static String area(Cell cell) {
        return "{lac: " + cell.lac() + (cell.isUmts() ? ", rnc: " + cell.rnc() : "") + "}";
    }
}
