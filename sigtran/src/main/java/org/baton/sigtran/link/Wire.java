package org.baton.sigtran.link;

import java.net.InetSocketAddress;
import org.baton.base.Octets;

/** What a state machine knows of its connection. No method calls back before it returns. */
interface Wire {
    InetSocketAddress remote();

    /** How many streams may be sent on: the negotiated outbound count for SCTP, and otherwise 1. */
    int streams();

    /** Queues traffic. False if the queue is full. */
    boolean offer(Octets frame, int stream);

    /** Queues a management message on stream 0. It has room past the queue's limit; if that runs out, the wire closes. */
    void send(Octets frame);

    long queuedOctets();

    /** Sends what the peer will take at once, and closes. */
    void close();
}
