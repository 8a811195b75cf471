package org.baton.sigtran.link;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Timer;
import org.baton.sigtran.Faults;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** The state of one application server on a listening link (RFC 4666 4.3.2). */
final class Server implements Route {
    /** The Status parameter of NTFY (3.8.2): a type and its information. */
    static final int AS_INACTIVE = 0x1_0002;

    static final int AS_ACTIVE = 0x1_0003;
    static final int AS_PENDING = 0x1_0004;
    static final int ALTERNATE_ASP_ACTIVE = 0x2_0002;

    /** What a held transfer counts for besides its data: its share of a DATA message. */
    private static final int HELD_OVERHEAD = 44;

    final ApplicationServer settings;
    private final Link link;
    private final List<AddressRange> permitted;
    private final List<Association> members = new ArrayList<>();
    private final List<Association> active = new ArrayList<>();
    private final List<Transfer> held = new ArrayList<>();
    private final Timer recovery;
    private TrafficMode mode = TrafficMode.OVERRIDE;
    private int heldOctets;

    Server(Link link, ApplicationServer settings) {
        this.link = link;
        this.settings = settings;
        this.permitted =
                settings.remoteAddresses().stream().map(AddressRange::parse).toList();
        this.recovery = link.timers.timer(this::fail);
        for (int pointCode : settings.pointCodes()) {
            link.router.add(pointCode, this, link.settings.trafficMode());
        }
    }

    boolean permits(InetAddress address) {
        return permitted.isEmpty() || permitted.stream().anyMatch(range -> range.contains(address));
    }

    /** The link's mode binds every ASP; without one, the ASPs that are active already do. */
    boolean accepts(TrafficMode asked) {
        TrafficMode configured = link.settings.trafficMode();
        return configured == null ? active.isEmpty() || asked == mode : asked == configured;
    }

    boolean hasContext(int context) {
        Integer own = settings.routingContext();
        return own != null && own == context;
    }

    boolean isActive(Association association) {
        return active.contains(association);
    }

    /** Adds an ASP that is up, and tells it how the server stands. */
    void join(Association association) {
        if (!members.contains(association)) {
            members.add(association);
        }
        association.notify(this, !active.isEmpty() ? AS_ACTIVE : recovery.isRunning() ? AS_PENDING : AS_INACTIVE);
    }

    void activate(Association association, @Nullable TrafficMode asked) {
        if (!members.contains(association)) {
            members.add(association);
        }
        if (active.contains(association)) {
            return;
        }
        boolean first = active.isEmpty();
        if (first) {
            TrafficMode named = asked == null ? link.settings.trafficMode() : asked;
            mode = named == null ? TrafficMode.OVERRIDE : named;
        } else if (mode == TrafficMode.OVERRIDE) {
            active.remove(0).notify(this, ALTERNATE_ASP_ACTIVE);
        }
        active.add(association);
        if (first) {
            recovery.stop();
            notifyAll(AS_ACTIVE);
            held.forEach(transfer -> association.transfer(transfer, settings.routingContext()));
            forgetHeld();
        }
        setReachable(true);
    }

    void deactivate(Association association) {
        if (!active.remove(association) || !active.isEmpty()) {
            return;
        }
        // Traffic waits only if a standby is there to take it; otherwise the user should know at once.
        if (link.enabled && members.size() > (members.contains(association) ? 1 : 0)) {
            recovery.start(link.settings.timers().recovery());
            notifyAll(AS_PENDING);
        } else {
            fail();
        }
    }

    void leave(Association association) {
        members.remove(association);
        deactivate(association);
        if (members.isEmpty()) {
            abandonRecovery();
        }
    }

    void abandonRecovery() {
        if (recovery.isRunning()) {
            fail();
        }
    }

    @Override
    public boolean send(Transfer transfer, int share) {
        if (!active.isEmpty()) {
            return active.get(share % active.size()).transfer(transfer, settings.routingContext());
        }
        if (!recovery.isRunning()) {
            return false;
        }
        int size = HELD_OVERHEAD + transfer.data().length();
        if (size > link.settings.limits().sendQueueOctets() - heldOctets) {
            link.drop(Faults.Kind.LIMIT, "too much is held for " + settings.name());
            return false;
        }
        heldOctets += size;
        return held.add(transfer);
    }

    private void fail() {
        recovery.stop();
        if (!held.isEmpty()) {
            link.drop(Faults.Kind.UNDELIVERABLE, held.size() + " held for " + settings.name() + " found no ASP");
        }
        forgetHeld();
        notifyAll(AS_INACTIVE);
        setReachable(false);
    }

    private void forgetHeld() {
        held.clear();
        heldOctets = 0;
    }

    private void notifyAll(int status) {
        members.forEach(member -> member.notify(this, status));
    }

    private void setReachable(boolean reachable) {
        settings.pointCodes().forEach(pointCode -> link.router.set(pointCode, this, reachable));
    }
}
