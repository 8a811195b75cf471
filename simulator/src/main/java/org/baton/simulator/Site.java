package org.baton.simulator;

import java.util.List;

/**
 * A simulated node's place in the signalling network.
 *
 * @param peers the point codes that it exchanges messages with
 */
public record Site(String name, int pointCode, List<Integer> peers) {
    public Site {
        peers = List.copyOf(peers);
    }
}
