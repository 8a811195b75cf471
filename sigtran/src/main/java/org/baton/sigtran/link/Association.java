package org.baton.sigtran.link;

import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.LinkStatus.State;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** One connection's state machine. This class has what every protocol needs: the heartbeat, the counts and the end. */
abstract class Association {
    private static final int PROBES = 2;

    final Link link;
    final Wire wire;
    final String peer;
    private final Timer heartbeat;
    private int silentIntervals;
    private boolean closed;
    private long received;
    private long sent;

    Association(Link link, Wire wire) {
        this.link = link;
        this.wire = wire;
        this.peer = wire.remote().getHostString() + ":" + wire.remote().getPort();
        this.heartbeat = link.timers.timer(this::onHeartbeat);
    }

    abstract void onOpen();

    abstract void onFrame(Octets frame);

    /** Frees the timers and routes. Nothing can be sent any more. */
    abstract void onClose();

    abstract void onEnabled();

    abstract void onDisabled();

    /** Takes leave of the peer, and closes in a bounded time. */
    abstract void stop();

    abstract void probe();

    /** The frame for a transfer, or null if the protocol cannot carry it. */
    abstract @Nullable Octets frame(Transfer transfer, @Nullable Integer routingContext);

    abstract State state();

    @Nullable
    Integer aspId() {
        return null;
    }

    /** Tells the peer how an application server stands, if the protocol can. */
    void notify(Server server, int status) {}

    /** Tells the peer that its message could not be taken from the wire, if the protocol can. */
    void complain() {}

    final void open() {
        if (!link.settings.timers().heartbeat().isZero()) {
            heartbeat.start(link.settings.timers().heartbeat());
        }
        onOpen();
    }

    final void receive(Octets frame) {
        if (!closed) {
            silentIntervals = 0;
            onFrame(frame);
        }
    }

    /** The wire met a message that it would not buffer. */
    final void unreadable(Faults.Kind kind, String reason) {
        refuse(kind, reason);
        complain();
    }

    final boolean transfer(Transfer transfer, @Nullable Integer routingContext) {
        int limit = link.settings.limits().messageOctets();
        // The first check keeps the data within the 16-bit lengths of both protocols.
        boolean fits = transfer.data().length() <= LinkLimits.MAX_MESSAGE_OCTETS - 16;
        Octets frame = fits ? frame(transfer, routingContext) : null;
        if (fits && frame == null) {
            link.drop(Faults.Kind.UNDELIVERABLE, "it cannot carry service " + transfer.service());
            return false;
        }
        if (frame == null || frame.length() > limit) {
            link.drop(Faults.Kind.LIMIT, "a message for " + peer + " is longer than " + limit + " octets");
            return false;
        }
        // RFC 4666 1.4.7: traffic keeps off stream 0, unless the peer allows no other.
        int streams = wire.streams();
        if (!wire.offer(frame, streams > 1 ? 1 + (transfer.sls() & 0xFF) % (streams - 1) : 0)) {
            link.drop(Faults.Kind.LIMIT, "the send queue to " + peer + " is full");
            return false;
        }
        sent++;
        link.sent++;
        link.router.show(Tap.Direction.OUT, link.settings.name(), transfer);
        return true;
    }

    final void deliver(Transfer transfer) {
        received++;
        link.received++;
        link.router.deliver(link.settings.name(), transfer);
    }

    final void refuse(Faults.Kind kind, String reason) {
        link.refuse(kind, "from " + peer + ": " + reason);
    }

    final void announceActive() {
        link.activations++;
        link.announce(peer + " is active");
    }

    /** The one way out, whichever side began it. */
    final void close(String reason) {
        if (!closed) {
            closed = true;
            heartbeat.stop();
            wire.close();
            link.announce(peer + " is down: " + reason);
            onClose();
            link.closed(this);
        }
    }

    final LinkStatus.Peer status() {
        List<String> servers = link.servers.stream()
                .filter(server -> server.isActive(this))
                .map(server -> server.settings.name())
                .toList();
        return new LinkStatus.Peer(peer, state(), aspId(), servers, received, sent, wire.queuedOctets());
    }

    private void onHeartbeat() {
        if (silentIntervals > PROBES) {
            close("it does not answer heartbeats");
            return;
        }
        if (silentIntervals++ > 0) {
            probe();
        }
        heartbeat.start(link.settings.timers().heartbeat());
    }
}
