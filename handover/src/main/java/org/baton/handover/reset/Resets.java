package org.baton.handover.reset;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.handover.Core;
import org.baton.handover.Network.Side;
import org.baton.handover.Observer.Fault;
import org.baton.handover.Peer;
import org.baton.handover.RadioNode;
import org.baton.handover.Timeouts;
import org.baton.rules.Pdu;
import org.jspecify.annotations.Nullable;

/** The reset procedure (TS 48.008 3.1.4.1, TS 25.413 8.26), the loss of a peer, and the way in to {@link Resources}. */
public final class Resets {
    private static final int ATTEMPTS = 3;

    /** What the slices of a cluster must settle among them. */
    private record Sharing(Consumer<Relation> proposeReset, NavigableSet<Long> kept) {}

    private final Surroundings around;
    private final Connections connections;
    private final Timeouts timeouts;
    private final Resources resources;
    private final Map<Relation, Timer> unacknowledged = new HashMap<>();
    private final Map<Peer, Timer> unreachable = new HashMap<>();
    private final Set<Peer> inStep = new HashSet<>();
    private @Nullable Sharing sharing;

    public Resets(Surroundings around) {
        this.around = around;
        this.connections = around.connections();
        this.timeouts = around.settings().timeouts();
        this.resources = new Resources(around);
    }

    /**
     * Makes these the resets of one slice, which only proposes a RESET.
     *
     * @param kept of what a message names, that which the other side must not hear of, as earlier slices found it
     */
    public void share(Consumer<Relation> proposeReset, NavigableSet<Long> kept) {
        sharing = new Sharing(proposeReset, kept);
    }

    /** The peers that know of no connection which the gateway has forgotten. Any other is reset when it is reached. */
    public Set<Peer> inStep() {
        return inStep;
    }

    public void onAvailability(Peer peer, boolean available) {
        if (!available) {
            unreachable.computeIfAbsent(
                    peer,
                    lost -> around.timers().after(timeouts.linkLoss(), () -> connections.guard(() -> giveUp(lost))));
            return;
        }
        stop(unreachable.remove(peer));
        if (inStep.add(peer)) {
            relationsOf(peer).forEach(relation -> send(relation, GlobalMessages.reset(relation), ATTEMPTS));
        }
    }

    /**
     * The RESET goes on to the other side, as it came, only if that costs no call which could go on, such as one that
     * began at this node and has been handed over. Otherwise the lost calls are cleared there one by one.
     */
    public void onReset(Relation relation, Octets reset) {
        Relation onward = relation.opposite();
        stop(unacknowledged.remove(relation));
        boolean passOn = sharing == null // one slice cannot tell what it would cost the others
                && around.hasCore(relation.node())
                && connections.endWith(relation);
        boolean dropped = connections.drop(passOn ? List.of(relation, onward) : List.of(relation));
        around.send(relation, GlobalMessages.resetAcknowledge(relation));
        // A RESET that is still unanswered does not cover the calls that began after it.
        if (passOn && (dropped || !unacknowledged.containsKey(onward))) {
            send(onward, reset, ATTEMPTS);
        }
        if (relation.side() == Side.RADIO) {
            resources.onNodeReset(relation.node(), passOn);
        } else {
            resources.onCoreReset(relation.node());
        }
    }

    public void onAcknowledge(Relation relation) {
        Timer repeat = unacknowledged.remove(relation);
        stop(repeat);
        if (repeat != null && relation.side() == Side.CORE) {
            resources.onCoreReset(relation.node());
        }
    }

    /** Takes a message that resets or blocks some connections or circuits; false for any other. */
    public boolean takes(Relation from, Pdu pdu) {
        ResourceMessage message = ResourceMessage.of(pdu);
        if (message != null) {
            resources.receive(from, message, sharing == null ? new TreeSet<>() : sharing.kept());
        }
        return message != null;
    }

    /** Sends the RESET that a slice proposed, and to which none has objected. */
    public void sendAgreed(Relation relation) {
        around.send(relation, GlobalMessages.reset(relation));
    }

    private void giveUp(Peer peer) {
        unreachable.remove(peer);
        if (connections.dropAllWith(peer)) {
            inStep.remove(peer);
        }
    }

    /** A RESET would end the calls that have begun on the relation meanwhile, so it is sent only while there are none. */
    private void send(Relation relation, Octets reset, int attemptsLeft) {
        stop(unacknowledged.remove(relation));
        if (attemptsLeft == 0) {
            String peer = relation.side() == Side.RADIO ? relation.node().name() : "the core";
            around.observer().onFault(0, Fault.UNEXPECTED, peer + " did not acknowledge RESET");
        } else if (!connections.anyOn(relation)) {
            if (sharing == null) {
                around.send(relation, reset);
            } else {
                sharing.proposeReset().accept(relation);
            }
            Runnable repeat = () -> send(relation, reset, attemptsLeft - 1);
            unacknowledged.put(relation, around.timers().after(timeouts.reset(), () -> connections.guard(repeat)));
        }
    }

    private List<Relation> relationsOf(Peer peer) {
        if (peer instanceof RadioNode node) {
            return List.of(new Relation(node, Side.RADIO));
        }
        return around.settings().radioNodes().stream()
                .filter(node -> peer instanceof Core && node.alias() != null)
                .map(node -> new Relation(node, Side.CORE))
                .toList();
    }

    private static void stop(@Nullable Timer timer) {
        if (timer != null) {
            timer.stop();
        }
    }
}
