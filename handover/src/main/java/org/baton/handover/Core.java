package org.baton.handover;

/**
 * The MSC that keeps call control for the calls that the gateway anchors.
 *
 * @param reportHandovers whether it is told of the handovers that the gateway itself performs
 * @param refusesUnknownCells whether the gateway refuses a handover that it cannot perform, or leaves it to the core
 */
public record Core(String name, int pointCode, boolean reportHandovers, boolean refusesUnknownCells) implements Peer {
    public Core(String name, int pointCode, boolean reportHandovers) {
        this(name, pointCode, reportHandovers, false);
    }
}
