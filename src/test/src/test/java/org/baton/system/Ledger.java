package org.baton.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.handover.HandoverRecord;
import org.baton.handover.Observer;
import org.baton.handover.Peer;
import org.baton.handover.Role;
import org.baton.handover.Timeouts;
import org.baton.rules.Signal;
import org.baton.sigtran.Faults;

/** Keeps what one gateway reports, and checks what must hold whatever its peers do. */
final class Ledger implements Observer, Faults {
    /** An MM STATUS, with a mobile's number after it. */
    private static final Octets MARK = Octets.fromHex("05316f7e7e");

    final List<HandoverRecord> records = new ArrayList<>();
    final List<String> faults = new ArrayList<>();
    private final Timers timers;
    private final Set<Long> running = new HashSet<>();
    private final Map<Long, Octets> marks = new HashMap<>();
    private final List<String> violations = new ArrayList<>();
    private HandoverRecord justRefused;
    private long losesPeersAt = -1;

    Ledger(Timers timers) {
        this.timers = timers;
    }

    /** A message that names its mobile, so that it is noticed in another's call. */
    static Octets mark(int mobile) {
        return MARK.concat(Octets.of(mobile >> 8, mobile & 0xFF));
    }

    static boolean isMark(Octets pdu) {
        return markIn(pdu) != null;
    }

    private static Octets markIn(Octets pdu) {
        for (int at = 0; at + MARK.length() + 2 <= pdu.length(); at++) {
            if (pdu.get(at) == MARK.get(0) && pdu.slice(at, at + MARK.length()).equals(MARK)) {
                return pdu.slice(at + MARK.length(), at + MARK.length() + 2);
            }
        }
        return null;
    }

    /** Whatever ends a call from here on is another event than the last refusal. */
    void nextEvent() {
        justRefused = null;
    }

    @Override
    public void onMessage(long callId, Peer peer, boolean sent, String carrier, Signal signal) {
        if (!sent) {
            nextEvent();
        }
        Octets mark = signal == null ? null : markIn(signal.pdu().octets());
        if (mark != null && !marks.computeIfAbsent(callId, id -> mark).equals(mark)) {
            violations.add("call " + callId + " got a message of another call");
        }
    }

    @Override
    public void onHandoverStarted(long callId) {
        if (!running.add(callId)) {
            violations.add("call " + callId + " began a handover within another");
        }
    }

    @Override
    public void onHandoverEnded(HandoverRecord handover) {
        records.add(handover);
        if (!running.remove(handover.callId())) {
            violations.add("a handover of call " + handover.callId() + " ended twice");
        }
        // A relay has no call to keep until its basic handover succeeds.
        boolean hadMobile = handover.role() == Role.ANCHOR || handover.variant() != HandoverRecord.Variant.BASIC;
        if (hadMobile && handover.preparedAt() == null && handover.outcome() != HandoverRecord.Outcome.CLEARED) {
            justRefused = handover;
        }
    }

    @Override
    public void onCallEnded(long callId) {
        if (justRefused != null
                && justRefused.callId() == callId
                && justRefused.endedAt() == timers.now()
                && timers.now() != losesPeersAt) {
            violations.add("a failed preparation (" + justRefused.ending().name() + ") ended call " + callId);
        }
    }

    /**
     * The run has cut all the gateway's links. When its patience with them ends it loses every peer in one instant, so
     * a call may then lose its target and, for another reason, its source.
     */
    void onCutOff() {
        losesPeersAt = timers.now() + Timeouts.DEFAULTS.linkLoss().toMillis();
    }

    @Override
    public void onFault(long callId, Fault fault, String detail) {
        note(fault == Fault.INTERNAL, fault + " " + detail);
    }

    @Override
    public void report(String layer, Kind kind, String detail) {
        note(kind == Kind.INTERNAL, kind + " " + layer + " " + detail);
    }

    private void note(boolean internal, String text) {
        faults.add(text);
        if (internal) {
            violations.add(text);
        }
    }

    /** Ask once the network is idle. */
    List<String> violations() {
        return Stream.concat(
                        violations.stream(), running.stream().map(id -> "a handover of call " + id + " never ended"))
                .toList();
    }
}
