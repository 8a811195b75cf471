package org.baton.handover;

import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import org.baton.base.NumberPool;
import org.baton.map.AccessProtocol;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.jspecify.annotations.Nullable;

/** The terrestrial resources of one connection. Each is taken when a message first names it. */
final class Terminations {
    private static final int[] NO_ENDPOINTS = {};

    private final Pools pools;
    private final RadioNode node;

    /** Pairs of a RAB id and its endpoint's place in the pool. */
    int[] endpoints = NO_ENDPOINTS;

    int circuit = NumberPool.NONE;
    int connectionId = NumberPool.NONE;

    Terminations(Pools pools, RadioNode node) {
        this.pools = pools;
        this.node = node;
    }

    @Nullable
    InetSocketAddress endpoint(int rabId) {
        if (node.circuits() != null) {
            return null;
        }
        // A GSM connection has one channel, whichever call is using it.
        int key = node.protocol() == AccessProtocol.RANAP ? rabId : 0;
        for (int i = 0; i < endpoints.length; i += 2) {
            if (endpoints[i] == key) {
                return pools.endpoint(endpoints[i + 1]);
            }
        }
        int taken = take(pools.endpoints, "bearer endpoint");
        endpoints = Arrays.copyOf(endpoints, endpoints.length + 2);
        endpoints[endpoints.length - 2] = key;
        endpoints[endpoints.length - 1] = taken;
        return pools.endpoint(taken);
    }

    @Nullable
    Integer circuit() {
        NumberPool pool = pools.circuitsOf(node);
        if (pool == null) {
            return null;
        }
        if (circuit == NumberPool.NONE) {
            circuit = granted(pools.takeCircuit(node, pool), "circuit to " + node.name());
        }
        return circuit;
    }

    int connectionId() {
        if (connectionId == NumberPool.NONE) {
            connectionId = take(pools.connectionIds, "connection id");
        }
        return connectionId;
    }

    void keep(List<Integer> rabIds) {
        if (node.protocol() != AccessProtocol.RANAP) {
            return;
        }
        int kept = 0;
        for (int i = 0; i < endpoints.length; i += 2) {
            if (rabIds.contains(endpoints[i])) {
                endpoints[kept++] = endpoints[i];
                endpoints[kept++] = endpoints[i + 1];
            } else {
                pools.endpoints.release(endpoints[i + 1]);
            }
        }
        if (kept < endpoints.length) {
            endpoints = Arrays.copyOf(endpoints, kept);
        }
    }

    void releaseAll() {
        for (int i = 1; i < endpoints.length; i += 2) {
            pools.endpoints.release(endpoints[i]);
        }
        endpoints = NO_ENDPOINTS;
        NumberPool circuits = circuit == NumberPool.NONE ? null : pools.circuitsOf(node);
        if (circuits != null) {
            circuits.release(circuit);
            circuit = NumberPool.NONE;
        }
        if (connectionId != NumberPool.NONE) {
            pools.connectionIds.release(connectionId);
            connectionId = NumberPool.NONE;
        }
    }

    private static int take(NumberPool pool, String what) {
        return granted(pool.take(), what);
    }

    private static int granted(int taken, String what) {
        if (taken == NumberPool.NONE) {
            throw new Refusal(Event.NO_BEARER, "no " + what + " is free");
        }
        return taken;
    }
}
