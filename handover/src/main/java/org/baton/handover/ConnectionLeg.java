package org.baton.handover;

import java.net.InetSocketAddress;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.handover.Network.Connection;
import org.baton.handover.Network.Side;
import org.baton.handover.Observer.Fault;
import org.baton.map.AccessProtocol;
import org.baton.rules.Algorithms;
import org.baton.rules.Event;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.jspecify.annotations.Nullable;

/** A leg on an SCCP connection, on either side of a radio node's A or Iu interface. */
abstract class ConnectionLeg implements Leg, Connection.User {
    final RadioNode node;
    final Identifiers identifiers = new Identifiers();
    final Terminations terminations;

    @Nullable
    Connection connection;

    @Nullable
    Timer guard;

    /** False once the leg has left the call and only finishes its release. */
    boolean attached = true;

    ConnectionLeg(Msc msc, RadioNode node) {
        this.node = node;
        this.terminations = new Terminations(msc.pools, node);
    }

    abstract Call call();

    abstract Side side();

    /** A message that comes after the leg has left the call. False if it has no place in the release. */
    abstract boolean takesWhileReleasing(Step step, Signal signal);

    /** The connection has gone, and all that the leg held is back in its pool. */
    void onClosed() {}

    /** Takes a connection that the peer opened. Its first message may follow later, but not much later. */
    void adopt(Connection opened) {
        connection = opened;
        startGuard(() -> {
            close();
            call().end(Event.TIMER_EXPIRY);
        });
    }

    /** Opens the connection with its first message. */
    boolean connect(Signal first) {
        connection = call().msc.network.connect(node, side(), first.pdu().octets(), this);
        if (connection != null) {
            note(true, first);
        }
        return connection != null;
    }

    @Override
    public void onData(Octets message) {
        Call call = call();
        call.msc.guard(call, () -> {
            Signal signal;
            try {
                signal = Signal.of(Pdu.decode(node.protocol(), message));
            } catch (DecodeException e) {
                call.fault(Fault.MALFORMED, "from " + peer().name() + ": " + e.getMessage());
                return;
            }
            note(false, signal);
            if (attached) {
                stopGuard();
                InLine.receive(call, this, signal);
            } else if (!takesWhileReleasing(call.rules().stepOf(signal), signal)) {
                call.fault(Fault.UNEXPECTED, signal.name() + " from " + peer().name() + ", during the release");
            }
        });
    }

    @Override
    public void onReleased() {
        connection = null;
        call().msc.guard(call(), () -> lose(Event.CONNECTION_RELEASED));
    }

    private void lose(Event why) {
        boolean inCall = attached;
        close();
        if (inCall) {
            call().lost(this, why);
        }
    }

    @Override
    public void send(Signal signal) {
        if (connection != null) {
            note(true, signal);
            connection.send(signal.pdu().octets());
        }
    }

    /** Leaves the call, and gives the peer a while to do its part of the release. */
    void detach() {
        attached = false;
        if (connection == null) {
            close();
        } else {
            startGuard(this::close);
        }
    }

    void close() {
        attached = false;
        stopGuard();
        if (connection != null) {
            connection.release();
            connection = null;
        }
        terminations.releaseAll();
        onClosed();
    }

    @Override
    public void drop() {
        if (connection != null) {
            connection.drop();
            connection = null;
        }
        close();
    }

    private void startGuard(Runnable onExpiry) {
        stopGuard();
        Msc msc = call().msc;
        guard = msc.timers.after(msc.timeouts.release(), () -> msc.guard(call(), onExpiry));
    }

    private void stopGuard() {
        if (guard != null) {
            guard.stop();
            guard = null;
        }
    }

    private void note(boolean sent, Signal signal) {
        identifiers.learn(signal.pdu());
        call().msc.observer.onMessage(call().id, peer(), sent, null, signal);
    }

    @Override
    public boolean isOpen() {
        return connection != null;
    }

    /** An in-line leg before the first message has opened its connection. */
    boolean isUnopened() {
        return connection == null && attached;
    }

    @Override
    public AccessProtocol protocol() {
        return node.protocol();
    }

    @Override
    public Algorithms algorithms() {
        return call().msc.settings.algorithms();
    }

    @Override
    public int maxBearers() {
        return node.protocol() == AccessProtocol.RANAP ? call().msc.settings.maxBearers() : 1;
    }

    @Override
    public @Nullable InetSocketAddress endpoint(int rabId) {
        return terminations.endpoint(rabId);
    }

    @Override
    public @Nullable Integer circuit() {
        return terminations.circuit();
    }

    @Override
    public int connectionId() {
        return terminations.connectionId();
    }

    @Override
    public int addressLength() {
        return node.addressLength();
    }

    @Override
    public void keepBearers(List<Integer> rabIds) {
        terminations.keep(rabIds);
    }
}
