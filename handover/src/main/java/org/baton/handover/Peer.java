package org.baton.handover;

/** A node that the gateway exchanges signalling with. Only configured peers are served. */
public sealed interface Peer permits RadioNode, Neighbour, Core {
    String name();

    int pointCode();
}
