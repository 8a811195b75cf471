package org.baton.handover;

import org.baton.handover.Network.Side;

/** One side of a radio node's interface: the gateway is the MSC towards the node, and the node towards the core. */
record Relation(RadioNode node, Side side) {
    Relation opposite() {
        return new Relation(node, side == Side.RADIO ? Side.CORE : Side.RADIO);
    }

    boolean carries(Leg leg) {
        return leg instanceof ConnectionLeg connection && connection.node == node && connection.side() == side;
    }
}
