package org.baton.gateway.decode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.simulator.trace.Flow;
import org.baton.simulator.trace.Message;
import org.baton.simulator.trace.Pdu;
import org.jspecify.annotations.Nullable;

/** One attempt as a capture shows it: from its first request to the call's end or next handover. */
final class Handover {
    static final int MAX_MESSAGES = 1000;

    enum Outcome {
        UNFINISHED,
        COMPLETED,
        FAILED
    }

    private static final Set<String> COMPLETIONS = Set.of("HANDOVER COMPLETE", "RELOCATION COMPLETE", "sendEndSignal");
    private static final Set<String> FAILURES = Set.of(
            "HANDOVER FAILURE",
            "HANDOVER REQUIRED REJECT",
            "RELOCATION FAILURE",
            "RELOCATION PREPARATION FAILURE",
            "RELOCATION CANCEL",
            "prepareHandover error",
            "prepareHandover reject",
            "prepareSubsequentHandover error",
            "prepareSubsequentHandover reject",
            "dialogue refused",
            "U-ABORT",
            "P-ABORT",
            "CREF");

    final long number;
    final long packet;
    final List<Message> messages = new ArrayList<>();
    final Set<Flow> flows = new HashSet<>();

    /** The flows that the call had before this attempt, and keeps if it fails. */
    final Set<Flow> inherited = new HashSet<>();

    /** Point codes that turned out to be another's node. */
    final Map<Integer, Integer> aliases = new HashMap<>();

    Outcome outcome = Outcome.UNFINISHED;
    long leftOut;

    /** Whether a leg was joined to this one only by its place in the order of arrival. */
    boolean guessed;

    @Nullable
    String imsi;

    Handover(long number, long packet) {
        this.number = number;
        this.packet = packet;
    }

    void add(Message message) {
        if (messages.size() < MAX_MESSAGES) {
            messages.add(message);
        } else {
            leftOut++;
        }
        if (is(message, COMPLETIONS)) {
            outcome = Outcome.COMPLETED;
        } else if (outcome == Outcome.UNFINISHED && is(message, FAILURES)) {
            outcome = Outcome.FAILED;
        }
    }

    int node(int pointCode) {
        return aliases.getOrDefault(pointCode, pointCode);
    }

    private static boolean is(Message message, Set<String> names) {
        return names.contains(message.name())
                || message.pdus().stream().map(Pdu::name).anyMatch(names::contains);
    }
}
