package org.baton.gateway;

import java.util.List;
import org.baton.base.Plmn;
import org.baton.simulator.Cell;
import org.baton.simulator.Msc;
import org.baton.simulator.Simulation;

/** The five peers of examples/lab.yaml, simulated. */
public final class LabNodes {
    private static final Plmn PLMN = Plmn.parse("001-01");

    public static final Cell CELL = Cell.gsm(PLMN, 20, 1);
    public static final Cell AREA = Cell.umts(PLMN, 21, 22, 1);
    public static final Cell WEST_CELL = Cell.gsm(PLMN, 10, 1);
    public static final Cell WEST_AREA = Cell.umts(PLMN, 11, 12, 1);
    public static final Cell EAST_CELL = Cell.gsm(PLMN, 30, 1);
    public static final Cell EAST_AREA = Cell.umts(PLMN, 31, 32, 1);
    public static final Msc GATEWAY = new Msc(200, "99970000200");

    private LabNodes() {}

    public static void addTo(Simulation simulation) {
        simulation.bss("bss", 201, GATEWAY, CELL);
        simulation.rns("rns", 202, GATEWAY, AREA);
        simulation.core("core", 210, List.of(211, 212));
        simulation.neighbour("west", new Msc(100, "99970000100"), List.of(GATEWAY), WEST_CELL, WEST_AREA);
        simulation.neighbour("east", new Msc(300, "99970000300"), List.of(GATEWAY), EAST_CELL, EAST_AREA);
    }
}
