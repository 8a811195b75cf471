package org.baton.gateway.http;

import org.baton.handover.Neighbour;
import org.baton.handover.Peer;
import org.baton.handover.RadioNode;
import org.baton.map.AccessProtocol;

enum PeerType {
    BSS,
    RNS,
    CORE,
    NEIGHBOUR;

    static PeerType of(Peer peer) {
        if (peer instanceof RadioNode node) {
            return node.protocol() == AccessProtocol.BSSAP ? BSS : RNS;
        }
        return peer instanceof Neighbour ? NEIGHBOUR : CORE;
    }
}
