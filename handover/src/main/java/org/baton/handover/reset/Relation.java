package org.baton.handover.reset;

import org.baton.handover.Network.Side;
import org.baton.handover.RadioNode;

/** One side of a radio node's interface: the gateway is the MSC towards the node, and the node towards the core. */
public record Relation(RadioNode node, Side side) {
    public Relation opposite() {
        return new Relation(node, side == Side.RADIO ? Side.CORE : Side.RADIO);
    }
}
