package org.baton.gateway.metrics;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.baton.gateway.cluster.ClusterStatus;
import org.baton.handover.PoolUse;
import org.baton.sigtran.link.LinkStatus;

/**
 * A gateway at one moment. Its lists always have the same order.
 *
 * @param available for each peer's name, whether it can be reached
 */
public record Snapshot(
        int calls,
        int handoversRunning,
        int connections,
        int dialogues,
        int circuits,
        int timers,
        boolean draining,
        boolean overloaded,
        Duration lag,
        List<PoolUse> pools,
        List<LinkStatus> links,
        Map<String, Boolean> available,
        ClusterStatus cluster) {}
