package org.baton.map.tcap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * What could be read of a malformed message: enough to answer the peer with an abort, and to end the transaction that
 * it names (Q.774 3.3.4).
 *
 * @param type null if the message type is not one of TCAP's
 */
public record TransactionPortion(
        TcapMessage.@Nullable Type type,
        @Nullable Octets originatingId,
        @Nullable Octets destinationId) {}
