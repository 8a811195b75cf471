package org.baton.gateway.trace;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.baton.gateway.config.TraceSettings;
import org.baton.gateway.node.Exchange;
import org.baton.handover.CallSummary;
import org.baton.handover.HandoverRecord;
import org.baton.handover.Observer;
import org.baton.handover.Peer;
import org.baton.rules.Direction;
import org.baton.rules.Signal;
import org.baton.sigtran.link.Tap;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** The captures of one gateway. While none runs, a message costs one comparison. It belongs to the event loop. */
public final class Captures implements Tap, Observer {
    private final TraceSettings settings;
    private final Supplier<Exchange> control;
    private final Map<Long, Capture> all = new LinkedHashMap<>();
    private final List<Capture> ofLinks = new ArrayList<>();
    private @Nullable Subscribers subscribers;
    private long lastId;
    private long transfers;

    public Captures(TraceSettings settings, Supplier<Exchange> control) {
        this.settings = settings;
        this.control = control;
    }

    /** Starts a capture of an IMSI, or else of a link. Null if there are as many as the settings allow. */
    public @Nullable Capture start(@Nullable String imsi, @Nullable String link, boolean keys) {
        if (all.size() >= settings.captures()) {
            return null;
        }
        Capture capture = new Capture(++lastId, imsi, link, keys, settings.captureOctets());
        all.put(lastId, capture);
        if (imsi == null) {
            ofLinks.add(capture);
        } else {
            subscribers = subscribers == null ? new Subscribers() : subscribers;
            subscribers.add(capture);
        }
        return capture;
    }

    /** Points out a call that is older than its capture: once its release has begun, it cannot be asked for its IMSI. */
    public void recognise(CallSummary call) {
        if (subscribers != null) {
            subscribers.onImsi(call.id(), call.imsi());
        }
    }

    public List<Capture.Summary> list() {
        return all.values().stream().map(Capture::summary).toList();
    }

    public @Nullable Capture find(long id) {
        return all.get(id);
    }

    /** False if there is no such capture. */
    public boolean delete(long id) {
        Capture capture = all.remove(id);
        if (capture != null) {
            capture.stop();
            dropStopped();
        }
        return capture != null;
    }

    @Override
    public void onTransfer(Direction direction, String link, Transfer transfer) {
        if (ofLinks.isEmpty() && subscribers == null) {
            return;
        }
        Capture.Packet packet = new Capture.Packet(++transfers, Instant.now(), transfer);
        for (Capture capture : ofLinks) {
            if (link.equals(capture.link)) {
                capture.add(packet);
            }
        }
        if (subscribers != null) {
            subscribers.onPacket(direction, packet);
        }
        dropStopped();
    }

    private void dropStopped() {
        ofLinks.removeIf(capture -> !capture.isRunning());
        if (subscribers != null && !subscribers.keepRunning()) {
            subscribers = null;
        }
    }

    @Override
    public void onMessage(long callId, Peer peer, boolean sent, @Nullable String carrier, @Nullable Signal signal) {
        if (subscribers != null) {
            subscribers.onMessage(callId, peer, sent);
            CallSummary call = control.get().call(callId);
            subscribers.onImsi(callId, call == null ? null : call.imsi());
        }
    }

    @Override
    public void onHandoverEnded(HandoverRecord handover) {
        if (subscribers != null) {
            subscribers.onImsi(handover.callId(), handover.imsi());
        }
    }
}
