package org.baton.sigtran.link;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.baton.base.Timers;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.LinkStatus.State;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** What the associations of one link share. A connecting link is also the route to its point codes. */
final class Link implements Route {
    final LinkSettings settings;
    final Router router;
    final Timers timers;
    final List<Server> servers = new ArrayList<>();
    final List<Association> associations = new ArrayList<>();
    private final Faults faults;
    private final String layer;

    /** False while the operator holds the link out of service. */
    boolean enabled = true;

    long received;
    long sent;
    long congestions;
    long activations;
    private long refused;
    private long dropped;
    private @Nullable String lastEvent;
    private @Nullable Runnable whenStopped;

    Link(LinkSettings settings, Router router, Timers timers, Faults faults) {
        this.settings = settings;
        this.router = router;
        this.timers = timers;
        this.faults = faults;
        this.layer = settings.protocol() == Protocol.IPA ? "ipa" : "m3ua";
        for (ApplicationServer server : settings.servers()) {
            servers.add(new Server(this, server));
        }
        for (int pointCode : settings.pointCodes()) {
            router.add(pointCode, this, settings.trafficMode());
        }
    }

    /** Takes a new connection; or closes it, and gives null. */
    @Nullable
    Association open(Wire wire) {
        if (associations.size() >= settings.limits().associations()) {
            refuse(Faults.Kind.LIMIT, "no room for an association from " + wire.remote());
        } else if (wantsConnections()) {
            Association association = settings.protocol() == Protocol.IPA
                    ? new IpaAssociation(this, wire)
                    : settings.listens() ? new ServedAsp(this, wire) : new LocalAsp(this, wire);
            associations.add(association);
            association.open();
            return association;
        }
        wire.close();
        return null;
    }

    /** IPA has no inactive state: having no connection is the only way to tell the peer. */
    boolean wantsConnections() {
        return whenStopped == null && (enabled || settings.protocol() == Protocol.M3UA);
    }

    void closed(Association association) {
        associations.remove(association);
        if (whenStopped != null && associations.isEmpty()) {
            whenStopped.run();
        }
    }

    void setEnabled(boolean value) {
        if (enabled != value) {
            enabled = value;
            List.copyOf(associations).forEach(value ? Association::onEnabled : Association::onDisabled);
        }
    }

    /** Takes each association down, and then runs {@code done}. */
    void stop(Runnable done) {
        enabled = false;
        whenStopped = done;
        servers.forEach(Server::abandonRecovery);
        if (associations.isEmpty()) {
            done.run();
        }
        List.copyOf(associations).forEach(Association::stop);
    }

    @Override
    public boolean send(Transfer transfer, int share) {
        return !associations.isEmpty() && associations.get(0).transfer(transfer, null);
    }

    List<Server> serversFor(InetAddress address) {
        return servers.stream().filter(server -> server.permits(address)).toList();
    }

    void refuse(Faults.Kind kind, String detail) {
        refused++;
        report(kind, detail);
    }

    void drop(Faults.Kind kind, String detail) {
        dropped++;
        report(kind, detail);
    }

    void report(Faults.Kind kind, String detail) {
        faults.report(layer, kind, "link " + settings.name() + ": " + detail);
    }

    /** Notes a change. A failure that only repeats is told once. */
    void announce(String event) {
        if (!event.equals(lastEvent)) {
            lastEvent = event;
            router.announce(settings.name(), event);
        }
    }

    LinkStatus status() {
        List<LinkStatus.Destination> destinations = new ArrayList<>();
        settings.pointCodes().forEach(pc -> destinations.add(new LinkStatus.Destination(pc, router.works(pc, this))));
        for (Server server : servers) {
            for (int pointCode : server.settings.pointCodes()) {
                destinations.add(new LinkStatus.Destination(pointCode, router.works(pointCode, server)));
            }
        }
        List<LinkStatus.Peer> peers =
                associations.stream().map(Association::status).toList();
        State best = peers.stream()
                .map(LinkStatus.Peer::state)
                .max(Comparator.naturalOrder())
                .orElse(State.DOWN);
        return new LinkStatus(
                settings.name(),
                settings.protocol(),
                settings.transport(),
                settings.listens(),
                best,
                peers,
                List.copyOf(destinations),
                received,
                sent,
                refused,
                dropped,
                congestions,
                activations,
                lastEvent);
    }
}
