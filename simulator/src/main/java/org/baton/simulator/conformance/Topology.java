package org.baton.simulator.conformance;

import java.time.Duration;
import org.baton.simulator.Cell;
import org.baton.simulator.Msc;
import org.baton.simulator.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The system under test, and the nodes that the tester plays around it.
 *
 * @param core for an anchor that stands in line before an MSC
 * @param subscriber for an anchor that controls calls itself. The relay role needs neither.
 * @param patience how long the system may take over any answer
 */
public record Topology(
        String name,
        Msc system,
        Radio bss,
        Radio rns,
        @Nullable Core core,
        @Nullable Subscriber subscriber,
        Neighbour neighbour,
        Duration patience) {
    // The simulated nodes' names, in ladders and in each link's site.
    public static final String BSS = "BSS";
    public static final String RNS = "RNS";
    public static final String CORE = "core";
    public static final String NEIGHBOUR = "neighbour";

    /** @param circuits whether a BSS takes circuit identity codes in place of IP endpoints */
    public record Radio(int pointCode, Cell cell, boolean circuits) {}

    /** The MSC behind an in-line anchor, and the point codes under which it sees the radio nodes. */
    public record Core(int pointCode, int bssAlias, int rnsAlias) {}

    /** A subscriber whom the system neither authenticates nor ciphers, and a number that answers by itself. */
    public record Subscriber(String imsi, String calledNumber) {}

    /** @param circuits whether, as anchor, it asks for a handover number and calls it */
    public record Neighbour(Msc msc, Cell cell, Cell rnc, boolean circuits) {}

    /** The simulated nodes must outwait the tester, or their own timers would disturb a case. */
    public Timing timing() {
        return new Timing(Duration.ofMillis(1), patience.multipliedBy(3), patience.multipliedBy(3));
    }
}
