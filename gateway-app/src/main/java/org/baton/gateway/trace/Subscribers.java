package org.baton.gateway.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.handover.Neighbour;
import org.baton.handover.Peer;
import org.baton.sigtran.link.Tap;
import org.baton.sigtran.mtp.Transfer;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.Flow;
import org.baton.simulator.trace.Message;
import org.jspecify.annotations.Nullable;

/**
 * Finds the transfers of the subscribers that are being captured. Few transfers name an IMSI, so each is put in its
 * flow (a connection, dialogue or circuit), and a flow belongs to the call whose state machine reports its messages.
 * A call's IMSI is known only after its first messages, so the latest transfers wait for their owner to be recognised.
 */
final class Subscribers {
    private static final int WAITING_PACKETS = 32_768;
    private static final int REMEMBERED = 65_536;
    private static final int CONNECTION_REQUEST = 1;
    private static final int INITIAL_ADDRESS = 1;

    private record Waiting(Flow flow, Capture.Packet packet) {}

    private record Sending(long callId, Peer peer) {}

    private final List<Capture> captures = new ArrayList<>();
    private final Dissector dissector = new Dissector();
    private final ArrayDeque<Waiting> waiting = new ArrayDeque<>();
    private final Map<Flow, Long> owners = recent();
    private final Map<Long, String> wantedCalls = recent();
    private @Nullable Flow lastReceived;
    private @Nullable Message justOpened;
    private @Nullable Sending sending;

    void add(Capture capture) {
        captures.add(capture);
    }

    /** False once no capture is left. */
    boolean keepRunning() {
        captures.removeIf(capture -> !capture.isRunning());
        return !captures.isEmpty();
    }

    void onPacket(Tap.Direction direction, Capture.Packet packet) {
        Message message = dissector.accept(packet.time(), packet.transfer());
        justOpened = null;
        if (direction == Tap.Direction.IN) {
            sending = null;
            lastReceived = message == null ? null : message.flow();
        }
        if (message == null || message.flow().equals(Flow.NONE)) {
            return;
        }
        if (sending != null && !message.isUpkeep() && goesTo(message, sending.peer())) {
            claim(message.flow(), sending.callId());
            sending = null;
        }
        if (direction == Tap.Direction.OUT && opens(packet.transfer()) && !owners.containsKey(message.flow())) {
            justOpened = message;
        }
        for (Transfer part : message.transfers()) {
            Waiting next = new Waiting(message.flow(), new Capture.Packet(packet.order(), packet.time(), part));
            if (!deliver(next)) {
                waiting.addLast(next);
            }
            if (waiting.size() > WAITING_PACKETS) {
                waiting.removeFirst();
            }
        }
    }

    /** A call reports a message after receiving it, and before sending it, or just after if it opens a flow. */
    void onMessage(long callId, Peer peer, boolean sent) {
        sending = null;
        if (!sent && lastReceived != null) {
            claim(lastReceived, callId);
        } else if (sent && justOpened != null && goesTo(justOpened, peer)) {
            claim(justOpened.flow(), callId);
        } else if (sent) {
            sending = new Sending(callId, peer);
        }
        justOpened = null;
    }

    void onImsi(long callId, @Nullable String imsi) {
        if (imsi != null && captures.stream().anyMatch(capture -> imsi.equals(capture.imsi))) {
            if (wantedCalls.put(callId, imsi) == null) {
                waiting.removeIf(this::deliver);
            }
        }
    }

    private void claim(Flow flow, long callId) {
        if (!flow.equals(Flow.NONE) && owners.putIfAbsent(flow, callId) == null && wantedCalls.containsKey(callId)) {
            waiting.removeIf(this::deliver);
        }
    }

    private boolean deliver(Waiting next) {
        String imsi = wantedCalls.get(owners.get(next.flow()));
        if (imsi != null) {
            captures.stream()
                    .filter(capture -> imsi.equals(capture.imsi))
                    .forEach(capture -> capture.add(next.packet()));
        }
        return imsi != null;
    }

    /** A dialogue may go by way of an STP, so its point code proves nothing. */
    private static boolean goesTo(Message message, Peer peer) {
        return message.to() == peer.pointCode()
                || (peer instanceof Neighbour && message.flow().kind() == Flow.Kind.DIALOGUE);
    }

    /** The message type is first in SCCP (Q.713 2.1), and follows the CIC in ISUP (Q.763 1.3). */
    private static boolean opens(Transfer transfer) {
        return transfer.service() == Transfer.SCCP
                ? transfer.data().get(0) == CONNECTION_REQUEST
                : transfer.data().get(2) == INITIAL_ADDRESS;
    }

    private static <K, V> Map<K, V> recent() {
        return new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > REMEMBERED;
            }
        };
    }
}
