package org.baton.sigtran.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One link at one moment. Its counts run from the start, over all the associations that it has had.
 *
 * @param state the best of its associations' states
 * @param received transfers passed to the user
 * @param sent transfers queued for a peer
 * @param refused messages and associations from peers that were malformed, out of turn or not permitted
 * @param dropped transfers that were too long, or found the queue full
 * @param congestions SCON messages received
 * @param activations how many times an association became active
 * @param lastEvent the latest change or failure, in words
 */
public record LinkStatus(
        String name,
        Protocol protocol,
        Transport transport,
        boolean listens,
        State state,
        List<Peer> associations,
        List<Destination> destinations,
        long received,
        long sent,
        long refused,
        long dropped,
        long congestions,
        long activations,
        @Nullable String lastEvent) {

    /** The ASP states of RFC 4666 4.3.1. An IPA connection is active once the identities are exchanged. */
    public enum State {
        DOWN,
        INACTIVE,
        ACTIVE
    }

    /** One association, with the application servers that it is active for on a listening link. */
    public record Peer(
            String remoteAddress,
            State state,
            @Nullable Integer aspId,
            List<String> servers,
            long received,
            long sent,
            long queuedOctets) {}

    /** Whether a point code can be reached over this link. */
    public record Destination(int pointCode, boolean available) {}
}
