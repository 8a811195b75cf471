package org.baton.sigtran.sccp;

import org.baton.base.Octets;

/** Hears what happens on a connection, until its end or until the user releases or drops it. */
public interface ConnectionListener {
    enum End {
        /** The peer, or the network, refused the request. */
        REFUSED,
        /** The peer released the connection. */
        RELEASED,
        /** Nobody answered the request within T(conn est). */
        NO_ANSWER,
        /** The peer was silent for T(iar). */
        INACTIVE,
        /** The two ends disagree about the connection, or the peer's message was too long. */
        PROTOCOL_ERROR,
        /** The network did not take data that could not be left out. */
        UNDELIVERABLE
    }

    /** A whole message, from DT1 segments or from the data of a CC, CREF or RLSD. */
    void onData(Connection connection, Octets data);

    /** The last call, made once. */
    void onEnd(Connection connection, End end);
}
