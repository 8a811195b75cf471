package org.baton.gateway.metrics;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.baton.sigtran.link.LinkStatus;

/** The metrics that are read from the event loop when they are asked for, and cost it nothing otherwise. */
public final class Gauges {
    /** One scrape reads many values, and should disturb the loop once. */
    private static final long FRESH_NANOS = 20_000_000;

    private static final long PATIENCE_MILLIS = 1000;

    private final MeterRegistry registry;
    private final Supplier<CompletableFuture<Snapshot>> source;
    private Snapshot latest;
    private long readAt;

    private Gauges(MeterRegistry registry, Snapshot first, Supplier<CompletableFuture<Snapshot>> source) {
        this.registry = registry;
        this.source = source;
        latest = first;
        readAt = System.nanoTime() - FRESH_NANOS;
    }

    public static void register(MeterRegistry registry, Snapshot first, Supplier<CompletableFuture<Snapshot>> source) {
        Gauges gauges = new Gauges(registry, first, source);
        gauges.add(Metric.CALLS_ACTIVE, Snapshot::calls);
        gauges.add(Metric.HANDOVERS_RUNNING, Snapshot::handoversRunning);
        gauges.add(Metric.SCCP_CONNECTIONS, Snapshot::connections);
        gauges.add(Metric.TCAP_DIALOGUES, Snapshot::dialogues);
        gauges.add(Metric.ISUP_CIRCUITS, Snapshot::circuits);
        gauges.add(Metric.TIMERS_RUNNING, Snapshot::timers);
        gauges.add(Metric.EVENT_LOOP_LAG_SECONDS, now -> now.lag().toMillis() / 1000.0);
        gauges.add(Metric.OVERLOADED, now -> now.overloaded() ? 1 : 0);
        gauges.add(Metric.DRAINING, now -> now.draining() ? 1 : 0);
        gauges.add(Metric.CLUSTER_NODES, now -> now.cluster().nodes().size());
        gauges.add(Metric.CLUSTER_SLICES_UNSERVED, now -> now.cluster().unserved());
        gauges.add(
                Metric.CLUSTER_COPY_LAG_SECONDS, now -> now.cluster().copyLag().toMillis() / 1000.0);
        gauges.add(Metric.CLUSTER_FORWARDED, now -> (double) now.cluster().forwarded());
        for (String peer : first.available().keySet()) {
            gauges.add(Metric.PEER_UP, now -> now.available().getOrDefault(peer, false) ? 1 : 0, peer);
        }
        for (int i = 0; i < first.pools().size(); i++) {
            int index = i;
            String pool = first.pools().get(index).name();
            gauges.add(Metric.POOL_IN_USE, now -> now.pools().get(index).inUse(), pool);
            gauges.add(Metric.POOL_SIZE, now -> now.pools().get(index).size(), pool);
        }
        for (int i = 0; i < first.links().size(); i++) {
            int index = i;
            gauges.addLink(first.links().get(index).name(), now -> now.links().get(index));
        }
    }

    private void addLink(String name, Function<Snapshot, LinkStatus> link) {
        add(Metric.LINK_UP, now -> link.apply(now).state() == LinkStatus.State.ACTIVE ? 1 : 0, name);
        add(Metric.LINK_ASSOCIATIONS, now -> link.apply(now).associations().size(), name);
        add(Metric.LINK_QUEUED_BYTES, now -> queued(link.apply(now)), name);
        add(Metric.LINK_MESSAGES, now -> (double) link.apply(now).received(), name, "in");
        add(Metric.LINK_MESSAGES, now -> (double) link.apply(now).sent(), name, "out");
        add(Metric.LINK_REFUSED, now -> (double) link.apply(now).refused(), name);
        add(Metric.LINK_DROPPED, now -> (double) link.apply(now).dropped(), name);
        add(Metric.LINK_ACTIVATIONS, now -> (double) link.apply(now).activations(), name);
    }

    private static double queued(LinkStatus link) {
        return (double) link.associations().stream()
                .mapToLong(LinkStatus.Peer::queuedOctets)
                .sum();
    }

    private void add(Metric metric, ToDoubleFunction<Snapshot> value, String... labels) {
        // The functions hold this object, which Micrometer alone would hold only weakly.
        ToDoubleFunction<Gauges> read = self -> value.applyAsDouble(current());
        if (metric.type == Metric.Type.COUNTER) {
            FunctionCounter.builder(metric.id(), this, read)
                    .description(metric.help)
                    .tags(metric.tags(labels))
                    .register(registry);
        } else {
            Gauge.builder(metric.id(), this, read)
                    .description(metric.help)
                    .tags(metric.tags(labels))
                    .register(registry);
        }
    }

    /** A loop that does not answer leaves the old values; liveness tells of that. */
    private synchronized Snapshot current() {
        if (System.nanoTime() - readAt >= FRESH_NANOS) {
            latest = source.get()
                    .completeOnTimeout(latest, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                    .exceptionally(closed -> latest)
                    .join();
            readAt = System.nanoTime();
        }
        return latest;
    }
}
