package org.baton.handover;

import java.util.List;
import org.baton.handover.path.Path;
import org.baton.map.AccessProtocol;
import org.baton.rules.Destination;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/**
 * One of a call's signalling relations: a protocol (BSSAP or RANAP) on a carrier (a connection or a dialogue). Its
 * bearers are its {@link Path}.
 */
interface Leg extends Destination {
    Peer peer();

    AccessProtocol protocol();

    boolean isOpen();

    Path path();

    /**
     * Has the path reserve for as many of these bearers as the leg takes. False if that takes time.
     *
     * @throws Refusal if it is not to be had
     */
    boolean reserve(List<Integer> rabIds);

    /** Sends a message that is already in this leg's terms. */
    void send(Signal signal);

    /** Leaves the call. The leg finishes its release by itself, under a timer, and then gives back all it holds. */
    void release(Trigger why);

    /** The carrier is gone or void: forget it, with no more signalling than the peer needs. */
    void drop();

    /** This leg as the resets see it; null if it is a dialogue. */
    @Nullable
    ConnectionLeg asConnection();
}
