package org.baton.gateway.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * The cluster as one node sees it.
 *
 * @param unserved how many slices no node serves just now
 * @param nodes this one first
 * @param copyLag how far this node's copies are behind its calls, at most
 * @param forwarded how many messages this node has passed to another
 * @param waiting how many wait here for their slice to be served
 */
public record ClusterStatus(
        int size,
        int majority,
        int slices,
        int unserved,
        List<Node> nodes,
        Duration copyLag,
        long forwarded,
        int waiting) {

    /** That of a single node. */
    public static final ClusterStatus NONE = new ClusterStatus(0, 0, 0, 0, List.of(), Duration.ZERO, 0, 0);

    /** @param reached the point codes that its own links reach */
    public record Node(
            UUID id,
            String name,
            boolean inMajority,
            boolean draining,
            List<Integer> slices,
            int calls,
            Set<Integer> reached) {}
}
