package org.baton.handover;

import java.net.InetAddress;
import java.util.List;
import org.baton.base.Plmn;
import org.baton.rules.Algorithms;
import org.jspecify.annotations.Nullable;

/**
 * The network as one gateway sees it.
 *
 * @param number the gateway's own MSC number
 * @param core null for a gateway that is only a relay
 * @param handoverNumbers null if the gateway takes no circuits
 * @param maxBearers simultaneous bearers for one mobile; 1 means no Multicall
 * @param maxHeldMessages downlink messages that one call may keep while its mobile is between cells
 */
public record Settings(
        Plmn plmn,
        String number,
        @Nullable Core core,
        List<RadioNode> radioNodes,
        List<Neighbour> neighbours,
        @Nullable Range handoverNumbers,
        Endpoints endpoints,
        Algorithms algorithms,
        int maxBearers,
        int maxCalls,
        int maxHeldMessages,
        Timeouts timeouts) {
    public Settings {
        radioNodes = List.copyOf(radioNodes);
        neighbours = List.copyOf(neighbours);
    }

    /** The bearer endpoints to offer: the even ports of a range, on each of some addresses. */
    public record Endpoints(List<InetAddress> addresses, Range ports) {
        public Endpoints {
            addresses = List.copyOf(addresses);
        }
    }
}
