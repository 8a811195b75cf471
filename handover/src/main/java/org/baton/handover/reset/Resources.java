package org.baton.handover.reset;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.handover.Network.Side;
import org.baton.handover.RadioNode;
import org.baton.handover.Range;
import org.baton.handover.reset.Connections.Entry;
import org.baton.handover.reset.ResourceMessage.Effect;
import org.baton.handover.reset.ResourceMessage.Procedure;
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

    private final Surroundings around;
    private final Map<Request, Owed> awaited = new HashMap<>();

    Resources(Surroundings around) {
        this.around = around;
    }

    void receive(Relation from, ResourceMessage message, NavigableSet<Long> kept) {
        if (message.isAcknowledge()) {
            onAcknowledge(from, message);
            return;
        }
        Effect effect = message.procedure().effect;
        if (effect != Effect.RESET_CONNECTION) {
            markCircuits(from, message, kept);
        }
        List<Entry> named = effect == Effect.BLOCK || effect == Effect.UNBLOCK
                ? List.of()
                : around.connections().find(from.node(), entry -> message.names(idOf(entry, message)));
        named.stream().filter(entry -> !entry.passesThrough()).forEach(entry -> kept.add(idOf(entry, message)));

        ResourceMessage onward = around.hasCore(from.node()) ? message.without(kept) : null;
        Octets acknowledge = onward == message ? null : message.acknowledge(from);
        if (onward != null) {
            around.send(from.opposite(), onward.pdu().octets());
        }
        // The other side lets go of what it has just been told of. It is asked to clear the other calls one by one.
        around.connections()
                .close(named.stream()
                        .filter(entry -> entry.isOn(from) || (onward != null && !kept.contains(idOf(entry, message))))
                        .toList());
        if (acknowledge != null && onward == null) {
            around.send(from, acknowledge);
        } else if (acknowledge != null && onward != null) {
            await(from.opposite(), onward, acknowledge);
        }
    }

    /** Only a BSS blocks a circuit that its MSC allocates, and a reset makes it idle (TS 48.008 3.1.2, 3.1.4.2). */
    private void markCircuits(Relation from, ResourceMessage message, NavigableSet<Long> kept) {
        for (Range circuit : message.ids()) {
            if (from.side() == Side.RADIO) {
                around.blocked()
                        .apply(from.node())
                        .set((int) circuit.first(), message.procedure().effect == Effect.BLOCK);
            }
            if (isOwn(from.node(), circuit.first())) {
                kept.add(circuit.first());
            }
        }
    }

    private static boolean isOwn(RadioNode node, long circuit) {
        return node.circuits() != null && node.circuits().contains(circuit);
    }

    private static long idOf(Entry entry, ResourceMessage message) {
        return message.procedure().effect == Effect.RESET_CONNECTION ? entry.identifier() : entry.cic();
    }

    /** If no answer comes, the first sender repeats its request. */
    private void await(Relation from, ResourceMessage sent, @Nullable Octets acknowledge) {
        Request request = new Request(from, sent.procedure(), sent.ids().get(0));
        Timer expiry = around.timers().after(around.settings().timeouts().reset(), () -> awaited.remove(request));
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
        if (onward != null && around.hasCore(from.node())) {
            around.send(from.opposite(), onward);
        }
    }

    /** A BSS that has reset blocks its circuits anew (TS 48.008 3.1.4.1). A core that was not reset must be told. */
    void onNodeReset(RadioNode node, boolean coreWasReset) {
        if (!coreWasReset) {
            tellCore(node, false);
        }
        around.blocked().apply(node).clear();
    }

    /** A core that has been reset has forgotten the blocks, and the BSS does not know that it has to repeat them. */
    void onCoreReset(RadioNode node) {
        tellCore(node, true);
    }

    private void tellCore(RadioNode node, boolean block) {
        if (!around.hasCore(node)) {
            return;
        }
        Relation core = new Relation(node, Side.CORE);
        BitSet blocked = around.blocked().apply(node);
        blocked.stream()
                .filter(circuit -> !isOwn(node, circuit))
                .mapToObj(ResourceMessage::single)
                .collect(Collectors.groupingBy(
                        circuit -> circuit.first() / ResourceMessage.GROUP, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, circuits) -> {
                    ResourceMessage message = ResourceMessage.circuits(block, circuits);
                    around.send(core, message.pdu().octets());
                    await(core, message, null);
                });
    }
}
