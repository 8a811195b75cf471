package org.baton.handover;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.NumberPool;
import org.jspecify.annotations.Nullable;

/** All that the gateway lends to calls. */
final class Pools {
    /** The top bit marks an Iu signalling connection id as chosen by the core network (TS 25.413 9.2.1.38). */
    static final int CHOSEN_BY_CORE = 1 << 23;

    NumberPool connectionIds = new NumberPool(CHOSEN_BY_CORE, CHOSEN_BY_CORE);
    final NumberPool endpoints;
    final NumberPool handoverNumbers;

    final Map<String, NumberPool> circuits = new HashMap<>();
    private final Map<String, BitSet> blocked = new HashMap<>();
    private final List<InetAddress> addresses;
    private final int firstPort;
    private final long firstNumber;

    Pools(Settings settings) {
        // RTP takes an even port, and RTCP the odd one above it.
        Range ports = settings.endpoints().ports();
        addresses = settings.endpoints().addresses();
        firstPort = (int) (ports.first() + ports.first() % 2);
        endpoints = new NumberPool(0, addresses.size() * (int) ((ports.last() + 1 - firstPort) / 2));

        Range numbers = settings.handoverNumbers();
        firstNumber = numbers == null ? 0 : numbers.first();
        handoverNumbers = new NumberPool(0, numbers == null ? 0 : numbers.size());

        for (RadioNode node : settings.radioNodes()) {
            Range range = node.circuits();
            if (range != null) {
                circuits.put(node.name(), new NumberPool((int) range.first(), range.size()));
            }
        }
    }

    InetSocketAddress endpoint(int index) {
        return new InetSocketAddress(addresses.get(index % addresses.size()), firstPort + index / addresses.size() * 2);
    }

    String handoverNumber(int index) {
        return Long.toString(firstNumber + index);
    }

    @Nullable
    NumberPool circuitsOf(RadioNode node) {
        return circuits.get(node.name());
    }

    /** The circuits that a BSS has taken out of service, the core's among them. */
    BitSet blockedAt(RadioNode node) {
        return blocked.computeIfAbsent(node.name(), name -> new BitSet());
    }

    /** The pool goes round, so each free circuit is tried once. */
    int takeCircuit(RadioNode node, NumberPool pool) {
        BitSet unusable = blockedAt(node);
        for (int free = pool.size() - pool.inUse(); free > 0; free--) {
            int circuit = pool.take();
            if (!unusable.get(circuit)) {
                return circuit;
            }
            pool.release(circuit);
        }
        return NumberPool.NONE;
    }

    List<PoolUse> use() {
        return List.of(
                new PoolUse("handover-numbers", handoverNumbers.inUse(), handoverNumbers.size()),
                new PoolUse("bearer-endpoints", endpoints.inUse(), endpoints.size()),
                new PoolUse("connection-ids", connectionIds.inUse(), connectionIds.size()),
                new PoolUse(
                        "a-circuits",
                        circuits.values().stream().mapToInt(NumberPool::inUse).sum(),
                        circuits.values().stream().mapToInt(NumberPool::size).sum()));
    }
}
