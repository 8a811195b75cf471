package org.baton.sigtran.sccp;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;

/** A subsystem that accepts every connection and notes all that it hears. */
public final class Subscriber implements SccpUser, ConnectionListener {
    public final List<Connection> connections = new ArrayList<>();
    public final List<Octets> data = new ArrayList<>();
    final List<Object> events = new ArrayList<>();

    @Override
    public void onUnitdata(Unitdata unitdata) {
        data.add(unitdata.data());
    }

    @Override
    public void onConnect(Connection connection, Octets first) {
        connections.add(connection);
        connection.accept(this);
        if (!first.isEmpty()) {
            data.add(first);
        }
    }

    @Override
    public void onReturned(Unitdata returned, int cause) {
        events.add("returned " + cause);
    }

    @Override
    public void onSubsystem(int pointCode, int ssn, boolean allowed) {
        events.add(allowed ? "allowed" : "prohibited");
    }

    @Override
    public void onData(Connection connection, Octets message) {
        data.add(message);
    }

    @Override
    public void onEnd(Connection connection, End end) {
        events.add(end);
    }
}
