package org.baton.gateway.cluster;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Carries parcels to the other nodes, once and in order. One batch at a time is on its way to each node, and whatever
 * gathers meanwhile makes the next, so the cost of a parcel falls as the load rises. The newest beacon goes first, or a
 * backlog would cost a node its lease.
 *
 * <p>A batch costs as much as several handovers, whatever it holds. So batches that are not full keep a distance.
 */
final class Post {
    private static final int VERSION = 1;
    private static final int LONGEST_BATCH = 16 << 10;
    private static final int MOST_WAITING = 200_000;
    private static final Duration RETRY = Duration.ofMillis(100);
    private static final Duration DISTANCE = Duration.ofMillis(5);

    private final class Outbox {
        final UUID to;
        final Queue<Parcel> waiting = new ArrayDeque<>();
        final List<Parcel> sent = new ArrayList<>();
        final Timer distance = host.timers().timer(this::sendNext);
        boolean busy;

        Parcel.@Nullable Beacon beacon;

        Outbox(UUID to) {
            this.to = to;
        }

        void onAcknowledged() {
            sent.clear();
            busy = false;
            sendNext();
        }

        void sendNext() {
            if (busy || distance.isRunning() || (beacon == null && waiting.isEmpty()) || outboxes.get(to) != this) {
                return;
            }
            busy = true;
            OctetWriter out = new OctetWriter(1024).u8(VERSION);
            ParcelCodec.write(out, self);
            Packing.u64(out, ++lastSerial);
            if (beacon != null) {
                ParcelCodec.write(out, beacon);
                beacon = null;
            }
            while (!waiting.isEmpty() && out.length() < LONGEST_BATCH) {
                Parcel next = waiting.remove();
                sent.add(next);
                ParcelCodec.write(out, next);
            }
            if (waiting.isEmpty()) {
                distance.start(DISTANCE);
            }
            transmit(out.toOctets());
        }

        void transmit(Octets batch) {
            if (outboxes.get(to) == this) {
                host.when(
                        grid.send(to, batch),
                        done -> onAcknowledged(),
                        failure -> host.timers().after(RETRY, () -> transmit(batch)));
            }
        }
    }

    private final Host host;
    private final Grid grid;
    private final Map<UUID, Outbox> outboxes = new HashMap<>();
    private final Map<UUID, Long> lastReceived = new HashMap<>();
    private UUID self = Grid.NOBODY;
    private long lastSerial;

    Post(Host host, Grid grid) {
        this.host = host;
        this.grid = grid;
    }

    void send(UUID to, Parcel parcel) {
        Outbox outbox = outboxes.computeIfAbsent(to, Outbox::new);
        if (parcel instanceof Parcel.Beacon beacon) {
            outbox.beacon = beacon;
        } else if (outbox.waiting.size() < MOST_WAITING) {
            outbox.waiting.add(parcel);
        } else {
            host.report(Kind.LIMIT, "too many messages wait for another node");
        }
        if (!outbox.busy && !outbox.distance.isRunning()) {
            host.loop().execute(outbox::sendNext);
        }
    }

    /** Opens a batch, unless it is one that was sent again because its acknowledgement was lost. */
    void receive(Octets batch, BiConsumer<UUID, Parcel> reader) {
        OctetReader in = new OctetReader("cluster batch", batch);
        int version = in.u8();
        if (version != VERSION) {
            throw in.fault("its version is " + version + ", and this Baton reads version " + VERSION);
        }
        UUID from = ParcelCodec.id(in);
        long serial = Packing.u64(in);
        if (serial > lastReceived.getOrDefault(from, 0L)) {
            lastReceived.put(from, serial);
            while (in.hasRemaining()) {
                reader.accept(from, ParcelCodec.read(in));
            }
        }
    }

    /** Gives back, in order, what the nodes that have left never acknowledged. */
    List<Parcel> follow(Grid.View view) {
        self = view.self();
        lastReceived.keySet().retainAll(view.others());
        List<Parcel> undelivered = new ArrayList<>();
        for (Outbox outbox : List.copyOf(outboxes.values())) {
            if (!view.others().contains(outbox.to)) {
                outboxes.remove(outbox.to);
                undelivered.addAll(outbox.sent);
                undelivered.addAll(outbox.waiting);
            }
        }
        return undelivered;
    }

    /** Whether nothing but beacons is on its way. */
    boolean isIdle() {
        return outboxes.values().stream().allMatch(outbox -> outbox.sent.isEmpty() && outbox.waiting.isEmpty());
    }
}
