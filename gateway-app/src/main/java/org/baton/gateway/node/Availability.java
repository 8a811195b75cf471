package org.baton.gateway.node;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.baton.handover.HandoverControl;
import org.baton.handover.Peer;

/** Tells the state machines of each peer that comes or goes. One point code may stand for several peers. */
final class Availability {
    private final List<Peer> peers;
    private final Addresses addresses;
    private final HandoverControl control;
    private final Set<Peer> available = Collections.newSetFromMap(new IdentityHashMap<>());

    Availability(List<Peer> peers, Addresses addresses, HandoverControl control) {
        this.peers = peers;
        this.addresses = addresses;
        this.control = control;
    }

    boolean isAvailable(Peer peer) {
        return available.contains(peer);
    }

    void review() {
        for (Peer peer : peers) {
            boolean reached = addresses.canReach(peer);
            if (reached ? available.add(peer) : available.remove(peer)) {
                control.onAvailability(peer, reached);
            }
        }
    }
}
