package org.baton.handover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.handover.Network.Side;
import org.baton.handover.ResourceMessage.Effect;
import org.baton.handover.ResourceMessage.Procedure;
import org.baton.rules.Event;
import org.jspecify.annotations.Nullable;

/**
 * The procedures that reset or block some of a relation's resources. What a radio node and the core share passes
 * between them. The gateway keeps the rest to itself: its own circuits, the connections that it opened, and the core's
 * connections whose calls have left the node. The sender gets one acknowledgement for all that it named.
 */
final class Resources {
    private record Request(Relation relation, Procedure procedure, Range first) {}

    /** What the acknowledgement of a request that the gateway worded is replaced by; null if it ends here. */
    private record Owed(@Nullable Octets acknowledge, Timer expiry) {}

    private final Msc msc;
    private final Map<Request, Owed> awaited = new HashMap<>();

    Resources(Msc msc) {
        this.msc = msc;
    }

    void receive(Relation from, ResourceMessage message) {
        if (message.isAcknowledge()) {
            onAcknowledge(from, message);
            return;
        }
        NavigableSet<Long> kept = msc.copies == null ? new TreeSet<>() : msc.copies.kept();
        Effect effect = message.procedure().effect;
        if (effect != Effect.RESET_CONNECTION) {
            markCircuits(from, message, kept);
        }
        List<ConnectionLeg> named =
                effect == Effect.BLOCK || effect == Effect.UNBLOCK ? List.of() : legs(from, message);
        named.stream().filter(leg -> !passesThrough(leg)).forEach(leg -> kept.add(idOf(leg, message)));

        ResourceMessage onward = msc.hasCore(from.node()) ? message.without(kept) : null;
        Octets acknowledge = onward == message ? null : message.acknowledge(from);
        if (onward != null) {
            msc.send(from.opposite(), onward.pdu().octets());
        }
        // The other side lets go of what it has just been told of. It is asked to clear the other calls one by one.
        close(named.stream()
                .filter(leg -> from.carries(leg) || (onward != null && !kept.contains(idOf(leg, message))))
                .toList());
        if (acknowledge != null && onward == null) {
            msc.send(from, acknowledge);
        } else if (acknowledge != null && onward != null) {
            await(from.opposite(), onward, acknowledge);
        }
    }

    /** Only a BSS blocks a circuit that its MSC allocates, and a reset makes it idle (TS 48.008 3.1.2, 3.1.4.2). */
    private void markCircuits(Relation from, ResourceMessage message, NavigableSet<Long> kept) {
        for (Range circuit : message.ids()) {
            if (from.side() == Side.RADIO) {
                msc.pools.blockedAt(from.node()).set((int) circuit.first(), message.procedure().effect == Effect.BLOCK);
            }
            if (isOwn(from.node(), circuit.first())) {
                kept.add(circuit.first());
            }
        }
    }

    private static boolean isOwn(RadioNode node, long circuit) {
        return node.circuits() != null && node.circuits().contains(circuit);
    }

    /** The connections that it names, on either side of the node. */
    private List<ConnectionLeg> legs(Relation from, ResourceMessage message) {
        List<ConnectionLeg> named = new ArrayList<>();
        for (Call call : msc.calls.values()) {
            Leg target = call.handover == null ? null : call.handover.target();
            for (Leg leg : new Leg[] {call.upstream, call.serving, target}) {
                if (leg instanceof ConnectionLeg connection
                        && connection.node == from.node()
                        && message.names(idOf(connection, message))) {
                    named.add(connection);
                }
            }
        }
        return named;
    }

    private static long idOf(ConnectionLeg leg, ResourceMessage message) {
        return message.procedure().effect == Effect.RESET_CONNECTION
                ? leg.identifiers.connection()
                : leg.identifiers.circuit();
    }

    /** A call in mid-handover may outlive its source, so the core must not hear that the source has lost it. */
    private static boolean passesThrough(ConnectionLeg leg) {
        return leg.call().inLine && leg.call().handover == null;
    }

    /** The connections are released and not just forgotten, because a peer may have kept its end of them. */
    private void close(List<ConnectionLeg> legs) {
        legs.stream()
                .collect(Collectors.groupingBy(ConnectionLeg::call, LinkedHashMap::new, Collectors.toList()))
                .forEach((call, lost) -> msc.guard(call, () -> {
                    lost.forEach(ConnectionLeg::close);
                    lost.forEach(leg -> call.lost(leg, Event.PEER_RESET));
                }));
    }

    /** If no answer comes, the first sender repeats its request. */
    private void await(Relation from, ResourceMessage sent, @Nullable Octets acknowledge) {
        Request request = new Request(from, sent.procedure(), sent.ids().get(0));
        Timer expiry = msc.timers.after(msc.timeouts.reset(), () -> awaited.remove(request));
        Owed earlier = awaited.put(request, new Owed(acknowledge, expiry));
        if (earlier != null) {
            earlier.expiry().stop();
        }
    }

    private void onAcknowledge(Relation from, ResourceMessage message) {
        Owed owed = message.ids().isEmpty()
                ? null
                : awaited.remove(
                        new Request(from, message.procedure(), message.ids().get(0)));
        Octets onward = message.pdu().octets();
        if (owed != null) {
            owed.expiry().stop();
            onward = owed.acknowledge();
        }
        if (onward != null && msc.hasCore(from.node())) {
            msc.send(from.opposite(), onward);
        }
    }

    /** A BSS that has reset blocks its circuits anew (TS 48.008 3.1.4.1). A core that was not reset must be told. */
    void onNodeReset(RadioNode node, boolean coreWasReset) {
        if (!coreWasReset) {
            tellCore(node, false);
        }
        msc.pools.blockedAt(node).clear();
    }

    /** A core that has been reset has forgotten the blocks, and the BSS does not know that it has to repeat them. */
    void onCoreReset(RadioNode node) {
        tellCore(node, true);
    }

    private void tellCore(RadioNode node, boolean block) {
        if (!msc.hasCore(node)) {
            return;
        }
        Relation core = new Relation(node, Side.CORE);
        BitSet blocked = msc.pools.blockedAt(node);
        blocked.stream()
                .filter(circuit -> !isOwn(node, circuit))
                .mapToObj(ResourceMessage::single)
                .collect(Collectors.groupingBy(
                        circuit -> circuit.first() / ResourceMessage.GROUP, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, circuits) -> {
                    ResourceMessage message = ResourceMessage.circuits(block, circuits);
                    msc.send(core, message.pdu().octets());
                    await(core, message, null);
                });
    }
}
