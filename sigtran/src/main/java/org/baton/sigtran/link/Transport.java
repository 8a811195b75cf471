package org.baton.sigtran.link;

/** What carries a link. */
public enum Transport {
    SCTP,
    TCP;

    /** Whether this host can open such a socket. */
    public boolean isAvailable() {
        return this == TCP || Sockets.sctpProblem() == null;
    }
}
