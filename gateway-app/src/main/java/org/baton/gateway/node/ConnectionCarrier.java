package org.baton.gateway.node;

import static java.util.Objects.requireNonNull;

import org.baton.base.Octets;
import org.baton.handover.Network;
import org.baton.sigtran.sccp.Connection;
import org.baton.sigtran.sccp.ConnectionListener;
import org.jspecify.annotations.Nullable;

/** Joins an SCCP connection and a leg. Each needs this object before it exists, so both are set afterwards. */
final class ConnectionCarrier implements Network.Connection, ConnectionListener {
    @Nullable
    Connection connection;

    @Nullable
    User user;

    @Override
    public void send(Octets message) {
        requireNonNull(connection).send(message);
    }

    @Override
    public void release() {
        requireNonNull(connection).release();
    }

    @Override
    public void drop() {
        requireNonNull(connection).drop();
    }

    @Override
    public void onData(Connection from, Octets data) {
        requireNonNull(user).onData(data);
    }

    @Override
    public void onEnd(Connection ended, End end) {
        requireNonNull(user).onReleased();
    }
}
