package org.baton.gateway.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.baton.gateway.cluster.Parcel.Beacon;
import org.baton.gateway.config.ClusterSettings;

/**
 * The latest beacon of each member, and the leases that follow from them.
 *
 * <p>Hazelcast says who the members are, but a node that is cut off or paused learns that late. So a node works only for
 * a while after a stamp that a majority has echoed, and a member goes on vouching for a node that it has echoed until
 * that while is over. Any two majorities meet, so once a majority no longer vouches for a node, it has stopped.
 */
final class Roster {
    /** For clocks that run at different speeds, and for the last turn of the loop. */
    private static final long MARGIN_MILLIS = 200;

    private record Heard(long stamp, long at) {}

    private final LongSupplier clock;
    private final int size;
    private final long lease;
    private final long vouching;
    private final long origin;
    private final SortedMap<UUID, Beacon> beacons = new TreeMap<>();
    private final Map<UUID, Heard> heard = new HashMap<>();
    private final Map<UUID, Long> diverted = new HashMap<>();
    private Grid.View view = new Grid.View(Grid.NOBODY, Set.of());
    private long lastStamp;
    private long leaseEnd;

    Roster(ClusterSettings settings, LongSupplier clock) {
        this.clock = clock;
        size = settings.size();
        lease = settings.lease().toMillis();
        vouching = lease + grace() + MARGIN_MILLIS;
        origin = clock.getAsLong();
    }

    /** Milliseconds since this node started. */
    long now() {
        return clock.getAsLong() - origin;
    }

    /** How long a node without a lease leaves its ASPs active, in case it has only paused. */
    long grace() {
        return lease / 2;
    }

    UUID self() {
        return view.self();
    }

    Grid.View view() {
        return view;
    }

    /** In the order of their ids. */
    SortedMap<UUID, Beacon> beacons() {
        return beacons;
    }

    boolean hasLease() {
        return now() < leaseEnd;
    }

    void follow(Grid.View next) {
        if (!next.self().equals(view.self())) {
            beacons.clear();
        }
        view = next;
        beacons.keySet().retainAll(next.others());
        diverted.keySet().retainAll(next.others());
        renew();
    }

    void hear(UUID from, Beacon beacon) {
        if (view.others().contains(from)) {
            beacons.put(from, beacon);
            heard.put(from, new Heard(beacon.stamp(), now()));
            renew();
        }
    }

    long nextStamp() {
        lastStamp = Math.max(lastStamp + 1, now());
        return lastStamp;
    }

    Map<UUID, Long> echoes() {
        heard.entrySet().removeIf(each -> !vouchesFor(each.getKey()));
        Map<UUID, Long> echoes = new HashMap<>();
        heard.forEach((id, latest) -> echoes.put(id, latest.stamp()));
        return echoes;
    }

    void onDiverted(UUID from, long stamp) {
        diverted.put(from, stamp);
    }

    /** Whether all that any member sent here, before it had seen a beacon, has arrived; or is not going to. */
    boolean haveAllDiverted(long stamp) {
        return now() > stamp + lease
                || beacons.keySet().stream().allMatch(id -> diverted.getOrDefault(id, 0L) >= stamp);
    }

    /**
     * Whether a node has stopped for good, by the word of a majority given after a stamp. A node that has just started
     * has no word, since it has forgotten for whom it vouched before.
     */
    boolean hasStopped(UUID node, long since) {
        long others = beacons.values().stream()
                .filter(beacon -> beacon.stamp() > vouching
                        && echoIn(beacon) >= since
                        && !beacon.echoes().containsKey(node))
                .count();
        return now() > vouching && !vouchesFor(node) && 1 + others >= majority();
    }

    /** How many slices are this node's share; -1 if it drains and no node is there to take them. */
    int quota(int slices, boolean draining) {
        List<UUID> takers = Stream.concat(
                        draining ? Stream.empty() : Stream.of(self()),
                        beacons.entrySet().stream()
                                .filter(each -> each.getValue().leased()
                                        && !each.getValue().draining())
                                .map(Map.Entry::getKey))
                .sorted()
                .toList();
        if (draining) {
            return takers.isEmpty() ? -1 : 0;
        }
        return slices / takers.size() + (takers.indexOf(self()) < slices % takers.size() ? 1 : 0);
    }

    int majority() {
        return Math.max(size, 1 + view.others().size()) / 2 + 1;
    }

    private boolean vouchesFor(UUID node) {
        Heard latest = heard.get(node);
        return view.others().contains(node) || (latest != null && now() <= latest.at() + vouching);
    }

    private long echoIn(Beacon beacon) {
        return beacon.echoes().getOrDefault(self(), Long.MIN_VALUE / 2);
    }

    private void renew() {
        long[] echoes =
                beacons.values().stream().mapToLong(this::echoIn).sorted().toArray();
        int needed = majority() - 1;
        leaseEnd = echoes.length < needed ? 0 : echoes[echoes.length - needed] + lease;
    }
}
