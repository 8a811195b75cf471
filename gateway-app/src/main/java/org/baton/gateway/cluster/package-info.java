/**
 * Several gateways as one MSC. The calls are cut into slices, each a whole gateway with its own part of every pool, so
 * that a message names its slice. A slice is held by one node, and its calls are copied to a Hazelcast map.
 *
 * <pre>
 * links ──► Sorter ──► Dispatch ──► Slice, here ──► Copier ──► Grid (Hazelcast)
 *                         │  ▲         ▲
 *                         ▼  │         └── Custody claims and releases slices, while the Roster has a lease
 *                         Post ◄──► the other nodes
 * </pre>
 *
 * All but the {@link org.baton.gateway.cluster.Grid} belongs to the event loop, and runs on a virtual clock as well.
 */
@NullMarked
package org.baton.gateway.cluster;

import org.jspecify.annotations.NullMarked;
