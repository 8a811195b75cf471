package org.baton.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.map.AccessProtocol;
import org.baton.ranap.RanapIe;
import org.baton.simulator.Result;
import org.baton.simulator.Signal;

/** A request and its answers, by their names in TS 48.008 and TS 25.413. */
enum Exchange {
    ASSIGNMENT(
            List.of("ASSIGNMENT REQUEST", "RAB ASSIGNMENT REQUEST"),
            List.of("ASSIGNMENT COMPLETE", "ASSIGNMENT FAILURE", "RAB ASSIGNMENT RESPONSE")),
    SECURITY(
            List.of("CIPHER MODE COMMAND", "SECURITY MODE COMMAND"),
            List.of("CIPHER MODE COMPLETE", "CIPHER MODE REJECT", "SECURITY MODE COMPLETE", "SECURITY MODE REJECT")),
    CLEARING(List.of("CLEAR COMMAND", "IU RELEASE COMMAND"), List.of("CLEAR COMPLETE", "IU RELEASE COMPLETE")),
    PREPARATION(
            List.of("HANDOVER REQUIRED", "RELOCATION REQUIRED"),
            List.of(
                    "HANDOVER COMMAND",
                    "HANDOVER REQUIRED REJECT",
                    "RELOCATION COMMAND",
                    "RELOCATION PREPARATION FAILURE")),
    CANCELLATION(List.of("RELOCATION CANCEL"), List.of("RELOCATION CANCEL ACKNOWLEDGE"));

    private static final Map<String, Exchange> BY_REQUEST = new HashMap<>();
    private static final Map<String, Exchange> BY_ANSWER = new HashMap<>();

    static {
        for (Exchange exchange : values()) {
            exchange.requests.forEach(name -> BY_REQUEST.put(name, exchange));
            exchange.answers.forEach(name -> BY_ANSWER.put(name, exchange));
        }
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> requests;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> answers;

    Exchange(List<String> requests, List<String> answers) {
        this.requests = requests;
        this.answers = answers;
    }

    /** Null if the message begins none. */
    static Exchange begunBy(Signal signal) {
        return BY_REQUEST.get(signal.name());
    }

    /** Null if the message ends none. To say that a RAB is queued is no answer yet. */
    static Exchange endedBy(Signal signal) {
        Exchange exchange = BY_ANSWER.get(signal.name());
        boolean queued =
                exchange == ASSIGNMENT && signal instanceof Signal.Iu iu && iu.get(RanapIe.RAB_QUEUED_LIST) != null;
        return queued ? null : exchange;
    }

    /** Of an answer: every refusal has a cause. */
    static boolean grants(Signal answer) {
        return answer.cause() == Result.NO_CAUSE;
    }

    static boolean saysRelocationTriggered(Signal signal) {
        return hasCause(signal, 0x12, 6);
    }

    static boolean saysDirectedRetry(Signal signal) {
        return hasCause(signal, 0x0D, 45);
    }

    private static boolean hasCause(Signal signal, int bssmap, int ranap) {
        return signal.cause() == (signal.protocol() == AccessProtocol.BSSAP ? bssmap : ranap);
    }

    static boolean isNas(Signal signal) {
        return signal.name().equals("DTAP") || signal.name().equals("DIRECT TRANSFER");
    }

    static boolean isDetect(Signal signal) {
        return signal.name().equals("HANDOVER DETECT") || signal.name().equals("RELOCATION DETECT");
    }

    static boolean isComplete(Signal signal) {
        return signal.name().equals("HANDOVER COMPLETE") || signal.name().equals("RELOCATION COMPLETE");
    }

    static boolean isAcknowledge(Signal signal) {
        return signal.name().endsWith(" REQUEST ACKNOWLEDGE");
    }
}
