package org.baton.handover;

import java.util.List;

/**
 * Another MSC, reached over the E-interface.
 *
 * @param number its E.164 number, in international form
 * @param mapVersion the version in which dialogues towards it open: 3 or 2
 * @param circuit whether, as anchor, the gateway sets up a circuit to it
 */
public record Neighbour(String name, int pointCode, String number, List<Area> areas, int mapVersion, boolean circuit)
        implements Peer {
    public Neighbour {
        areas = List.copyOf(areas);
    }
}
