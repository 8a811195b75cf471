package org.baton.handover;

import org.baton.rules.Target;
import org.jspecify.annotations.Nullable;

/** A target cell or RNC, and the peer that serves it. */
record Route(Target target, Peer peer) {
    /** Null if the target is one of the gateway's own radio nodes. */
    @Nullable
    Neighbour neighbour() {
        return peer instanceof Neighbour neighbour ? neighbour : null;
    }

    HandoverLeg legOf(Call call) {
        return peer instanceof Neighbour neighbour
                ? call.upstream.legTo(neighbour)
                : new RadioLeg(call, (RadioNode) peer);
    }
}
