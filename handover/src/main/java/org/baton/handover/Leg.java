package org.baton.handover;

import java.util.List;
import org.baton.map.AccessProtocol;
import org.baton.rules.Destination;
import org.baton.rules.Signal;
import org.baton.rules.Trigger;

/** One of a call's signalling relations: a protocol (BSSAP or RANAP) on a carrier (a connection or a dialogue). */
interface Leg extends Destination {
    Peer peer();

    AccessProtocol protocol();

    boolean isOpen();

    /** Sends a message that is already in this leg's terms. */
    void send(Signal signal);

    /** Frees what the leg holds for any bearer but these. */
    void keepBearers(List<Integer> rabIds);

    /** Leaves the call. The leg finishes its release by itself, under a timer, and then gives back all it holds. */
    void release(Trigger why);

    /** The carrier is gone or void: forget it, with no more signalling than the peer needs. */
    void drop();
}
