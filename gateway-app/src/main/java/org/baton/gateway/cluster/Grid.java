package org.baton.gateway.cluster;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.baton.base.Octets;

/**
 * What a node asks of Hazelcast: membership, delivery, replicated maps, and an atomic swap. No method waits, and a future
 * completes on any thread. An operation that fails may have taken effect.
 */
interface Grid {
    /** The owner of a slice that has none. */
    UUID NOBODY = new UUID(0, 0);

    /** A node that has been cut off comes back under a new id. */
    record View(UUID self, Set<UUID> others) {}

    View view();

    /** Completes when the other node has dealt with the batch. */
    CompletableFuture<?> send(UUID to, Octets batch);

    /** Completes when the backups have the changes. An empty image erases its call. */
    CompletableFuture<?> write(int slice, Map<Long, Octets> changes);

    /** An image that cannot be opened is empty. */
    CompletableFuture<Map<Long, Octets>> read(int slice);

    CompletableFuture<UUID> owner(int slice);

    /** False if the owner is not the expected one. */
    CompletableFuture<Boolean> replaceOwner(int slice, UUID expected, UUID next);
}
