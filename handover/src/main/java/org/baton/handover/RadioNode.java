package org.baton.handover;

import java.util.List;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/**
 * A BSS or an RNS.
 *
 * @param alias the point code under which the core sees it; null if it only takes calls that are handed to it
 * @param circuits the A-interface circuits that the gateway may choose; null on an IP interface
 * @param addressLength octets in an IPv4 transport layer address on Iu: 20 or 7 (NSAP), or 4 (plain)
 */
public record RadioNode(
        String name,
        AccessProtocol protocol,
        int pointCode,
        @Nullable Integer alias,
        List<Area> areas,
        @Nullable Range circuits,
        int addressLength)
        implements Peer {
    public RadioNode {
        areas = List.copyOf(areas);
    }
}
