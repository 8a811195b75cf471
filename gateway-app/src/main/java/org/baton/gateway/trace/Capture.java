package org.baton.gateway.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.pcap.PcapWriter;
import org.baton.simulator.trace.KeyBlanker;
import org.jspecify.annotations.Nullable;

/** The transfers of one subscriber or one link. It belongs to the event loop. */
public final class Capture {
    /** What a packet costs besides its data: in the file, its headers. So empty transfers fill a capture too. */
    private static final int PACKET_OVERHEAD = 88;

    public enum State {
        RUNNING,
        STOPPED,
        /** Stopped at the size limit. */
        FULL
    }

    /** @param keys whether the file keeps the keys, which are otherwise overwritten with zeros */
    public record Summary(
            long id,
            @Nullable String imsi,
            @Nullable String link,
            boolean keys,
            Instant startedAt,
            State state,
            int packets,
            long octets) {}

    /** @param order counts the transfers that were seen, since those of a call may be recognised late */
    record Packet(long order, Instant time, Transfer transfer) {}

    /** A capture at one moment, for any thread. */
    public static final class Contents {
        private final List<Packet> packets;
        private final boolean keys;

        private Contents(List<Packet> packets, boolean keys) {
            this.packets = packets;
            this.keys = keys;
        }

        public void writeTo(OutputStream out) throws IOException {
            List<Packet> ordered = packets.stream()
                    .sorted(Comparator.comparingLong(Packet::order))
                    .toList();
            List<Transfer> raw = ordered.stream().map(Packet::transfer).toList();
            List<Transfer> transfers = keys ? raw : KeyBlanker.blankAll(raw);
            PcapWriter pcap = new PcapWriter(out);
            for (int i = 0; i < transfers.size(); i++) {
                pcap.write(ordered.get(i).time(), transfers.get(i));
            }
            pcap.flush();
        }
    }

    private final long id;
    final @Nullable String imsi;
    final @Nullable String link;
    private final boolean keys;
    private final int limit;
    private final Instant startedAt = Instant.now();
    private final List<Packet> packets = new ArrayList<>();
    private State state = State.RUNNING;
    private long octets;

    Capture(long id, @Nullable String imsi, @Nullable String link, boolean keys, int limit) {
        this.id = id;
        this.imsi = imsi;
        this.link = link;
        this.keys = keys;
        this.limit = limit;
    }

    public Summary summary() {
        return new Summary(id, imsi, link, keys, startedAt, state, packets.size(), octets);
    }

    public Contents contents() {
        return new Contents(List.copyOf(packets), keys);
    }

    public void stop() {
        if (isRunning()) {
            state = State.STOPPED;
        }
    }

    boolean isRunning() {
        return state == State.RUNNING;
    }

    void add(Packet packet) {
        int size = PACKET_OVERHEAD + packet.transfer().data().length();
        if (isRunning() && octets + size > limit) {
            state = State.FULL;
        }
        if (isRunning()) {
            packets.add(packet);
            octets += size;
        }
    }
}
