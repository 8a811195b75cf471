package org.baton.handover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.handover.Network.Side;
import org.baton.handover.copy.ImageWriter;
import org.baton.handover.reset.Connections;
import org.baton.handover.reset.Relation;
import org.baton.handover.reset.Resets;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link HandoverControl} one slice of a cluster: notes which calls change, gives their images, and brings
 * calls back from images. An image holds its call's keys.
 */
public final class CallCopies {
    /** A call's id, divided by this, is its slice. */
    public static final long IDS_PER_SLICE = 1_000_000_000_000L;

    /** More ids than a slice can give out between two copies. */
    private static final long IDS_SKIPPED = 100_000;

    /** A call that has changed since its last image, or may change unnoticed, or has legs that it no longer names. */
    private static final class Watch {
        final List<ConnectionLeg> radioLegs = new ArrayList<>(2);
        boolean due;

        @Nullable
        Octets last;

        void note(@Nullable Leg leg) {
            ConnectionLeg radio = leg == null ? null : leg.asConnection();
            if (radio != null && !radioLegs.contains(radio)) {
                radioLegs.add(radio);
            }
        }
    }

    final Sharing sharing;
    final Msc msc;

    /** Added to the clock of the timers, it gives the milliseconds since 1970. */
    final long epoch;

    private final Resets resets;
    private final Connections connections;
    private final Map<String, Peer> peers = new HashMap<>();
    private final NavigableSet<Long> kept = new TreeSet<>();
    private final Map<Call, Watch> watched = new LinkedHashMap<>();

    /** Call it before the first event. Only slice 0 greets peers with RESET. */
    public CallCopies(HandoverControl control, int slice, int slices, long epoch, Sharing sharing) {
        this.msc = control.msc;
        this.resets = control.resets;
        this.epoch = epoch;
        this.sharing = sharing;
        this.connections = control.connections;
        msc.paths.cut(slice, slices);
        msc.lastCallId = slice * IDS_PER_SLICE;
        msc.copies = this;
        resets.share(relation -> sharing.proposeReset(relation.node(), relation.side()), kept);
        msc.settings.radioNodes().forEach(node -> peers.put(node.name(), node));
        msc.settings.neighbours().forEach(neighbour -> peers.put(neighbour.name(), neighbour));
        Core core = msc.settings.core();
        if (core != null) {
            peers.put(core.name(), core);
        }
        if (slice != 0) {
            resets.inStep().addAll(peers.values());
        }
    }

    /** A leg leaves its call within an event, so looking before each event finds every one that is still releasing. */
    void touch(Call call) {
        Watch watch = watch(call);
        watch.due = true;
        watch.note(call.serving);
        watch.note(call.handover == null ? null : call.handover.target);
    }

    /** Has every call imaged again, as when copies have been lost. */
    public void touchAll() {
        watched.forEach((call, watch) -> {
            watch.due = true;
            watch.last = null;
        });
        msc.calls.values().forEach(this::touch);
    }

    /** Has each call imaged again that has received a part of a message, of which it knows nothing yet. */
    public void touchUnsettled() {
        for (Call call : msc.calls.values()) {
            if (call.handover != null || isUnsettled(call.upstream) || isUnsettled(call.serving)) {
                touch(call);
            }
        }
    }

    /** The images of up to {@code limit} calls that have changed, by call id. That of a call which is gone is empty. */
    public Map<Long, Octets> takeChanges(int limit) {
        Map<Long, Octets> changes = new HashMap<>();
        Iterator<Map.Entry<Call, Watch>> each = watched.entrySet().iterator();
        while (each.hasNext() && changes.size() < limit) {
            Map.Entry<Call, Watch> entry = each.next();
            if (entry.getValue().due && !image(entry.getKey(), entry.getValue(), changes)) {
                each.remove();
            }
        }
        return changes;
    }

    /**
     * Brings a call back, without sending anything.
     *
     * @throws org.baton.base.DecodeException if the image is damaged, or does not fit these settings. Nothing of the
     *     call is then left, though its peers may have been sent its end.
     */
    public void restore(long id, Octets image) {
        List<ConnectionLeg> parting = new ArrayList<>();
        Call call = new CallReader(this, image).read(id, parting);
        call.copied = true;
        watched.remove(call);
        if (call.hasEnded()
                || call.handover != null
                || !parting.isEmpty()
                || !CallWriter.write(this, call, parting).isSettled()) {
            touch(call);
            parting.forEach(watch(call)::note);
        }
    }

    /** What the slice knows apart from its calls. */
    public void writeLedger(OctetWriter out) {
        Packing.u64(out, msc.lastCallId);
        msc.paths.writePositions(out);
        out.u16(resets.inStep().size());
        resets.inStep().forEach(peer -> Packing.text(out, peer.name()));
        out.u16(msc.settings.radioNodes().size());
        for (RadioNode node : msc.settings.radioNodes()) {
            Packing.text(out, node.name());
            Packing.sized(out, Octets.wrap(msc.paths.blockedAt(node).toByteArray()));
        }
    }

    /** The former owner may have given out more after this was written, so ids and pools go on from further off. */
    public void readLedger(OctetReader in) {
        msc.lastCallId = Packing.u64(in) + IDS_SKIPPED;
        msc.paths.readPositions(in);
        for (int left = in.u16(); left > 0; left--) {
            Peer peer = peers.get(Packing.text(in));
            if (peer != null) {
                resets.inStep().add(peer);
            }
        }
        for (int left = in.u16(); left > 0; left--) {
            Peer peer = peers.get(Packing.text(in));
            BitSet blocked = BitSet.valueOf(Packing.sized(in).toByteArray());
            if (peer instanceof RadioNode node) {
                msc.paths.blockedAt(node).or(blocked);
            }
        }
    }

    /** Whether a RESET on this relation would end one of this slice's calls. */
    public boolean hasCallsOn(RadioNode node, Side side) {
        return connections.anyOn(new Relation(node, side));
    }

    /** Sends the RESET that a slice proposed, and to which none has objected. */
    public void sendReset(RadioNode node, Side side) {
        resets.sendAgreed(new Relation(node, side));
    }

    /** Another slice has objected to the RESET that this one proposed. */
    public void withdrawReset(RadioNode node, Side side) {
        resets.onAcknowledge(new Relation(node, side));
    }

    /**
     * Of the connections and circuits that a message names, those which the other side must not hear of. Fill it with what
     * earlier slices found before giving this one the message, and it adds its own.
     */
    public NavigableSet<Long> kept() {
        return kept;
    }

    public @Nullable Peer peer(String name) {
        return peers.get(name);
    }

    private Watch watch(Call call) {
        return watched.computeIfAbsent(call, unused -> new Watch());
    }

    private boolean isUnsettled(@Nullable Leg leg) {
        ConnectionLeg on = leg == null ? null : leg.asConnection();
        return on != null && on.connection != null && !sharing.isSettled(on.connection);
    }

    /** False if the call needs no more watching. */
    private boolean image(Call call, Watch watch, Map<Long, Octets> changes) {
        Leg target = call.handover == null ? null : call.handover.target;
        watch.radioLegs.removeIf(leg -> !leg.isOpen() || (leg == call.serving && !call.hasEnded()) || leg == target);
        if (call.hasEnded() && !call.upstream.lingersFor(call) && watch.radioLegs.isEmpty()) {
            if (call.copied) {
                changes.put(call.id, Octets.EMPTY);
            }
            call.copied = false;
            return false;
        }
        ImageWriter writer = CallWriter.write(this, call, watch.radioLegs);
        watch.due = !writer.isSettled();
        Octets image = writer.toOctets();
        if (!image.equals(watch.last)) {
            changes.put(call.id, image);
        }
        watch.last = image;
        call.copied = true;
        return watch.due || !watch.radioLegs.isEmpty();
    }
}
