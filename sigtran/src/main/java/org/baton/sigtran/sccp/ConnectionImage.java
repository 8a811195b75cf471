package org.baton.sigtran.sccp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.sigtran.sccp.Connection.State;

/** A connection as octets, from which another node can carry it on. Its timers start afresh there. */
public final class ConnectionImage {
    private static final List<State> STATES = List.of(State.CONNECTING, State.ACTIVE, State.BROKEN);
    private static final int TEST_GROUPS = 8;

    private ConnectionImage() {}

    /** False while the connection may change without a word to its listener. */
    public static boolean isSettled(Connection connection) {
        return connection.state == State.ACTIVE && connection.partial == null;
    }

    /** Of a connection whose listener has neither ended it nor heard of its end. */
    public static void write(OctetWriter out, Connection connection) {
        Packing.choice(out, STATES, connection.state);
        out.u16(connection.localPointCode()).u16(connection.remotePointCode()).u8(connection.ssn());
        out.u32(connection.localReference()).u32(connection.remoteReference);
        Packing.sized(out, connection.partial == null ? Octets.EMPTY : connection.partial.toOctets());
        List<Octets> queued = connection.queued == null ? List.of() : connection.queued;
        out.u16(queued.size());
        queued.forEach(message -> Packing.sized(out, message));
    }

    public static Connection read(OctetReader in, Sccp sccp, ConnectionListener listener) {
        Connections owner = sccp.connections;
        State state = Packing.choice(in, STATES);
        Connection connection = new Connection(owner, in.u16(), in.u16(), in.u8(), in.u32());
        connection.remoteReference = in.u32();
        Octets partial = Packing.sized(in);
        connection.partial = partial.isEmpty() ? null : new OctetWriter().octets(partial);
        List<Octets> queued = new ArrayList<>();
        for (int left = in.u16(); left > 0; left--) {
            queued.add(Packing.sized(in));
        }
        connection.queued = queued.isEmpty() ? null : queued;
        if (!owner.byReference.restore(connection.localReference(), connection)) {
            throw in.fault("local reference " + connection.localReference() + " is in use");
        }
        connection.listener = listener;
        if (state == State.ACTIVE) {
            connection.activate();
            // Part of T(ias) has passed already, and the tests of many connections must not leave at once.
            int group = 1 + connection.localReference() % TEST_GROUPS;
            connection.sendInactivity.start(
                    owner.timeouts.sendInactivity().multipliedBy(group).dividedBy(2L * TEST_GROUPS));
        } else {
            connection.state = state;
            connection.guard.start(state == State.BROKEN ? Duration.ZERO : owner.timeouts.connect());
        }
        return connection;
    }
}
