package org.baton.gateway.decode;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.baton.gateway.decode.Handover.Outcome;
import org.baton.simulator.trace.Field;
import org.baton.simulator.trace.Flow;
import org.baton.simulator.trace.Keys;
import org.baton.simulator.trace.Layer;
import org.baton.simulator.trace.Message;
import org.jspecify.annotations.Nullable;

/**
 * Sorts messages into handovers. No identifier runs through all of a handover's legs, so a request that opens a leg is
 * joined to the oldest one that its sender has received and not yet passed on, and whose {@link Clues} agree. A
 * circuit is joined by its handover number.
 */
final class HandoverFinder {
    /** What a node sends later than this is not its translation of what it received. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    /** Beyond this, the oldest handover is given out as it stands. */
    private static final int MAX_HELD_MESSAGES = 100_000;

    private static final int MAX_WAITING = 1000;
    private static final Set<String> TRIGGERS = Set.of("HANDOVER REQUIRED", "RELOCATION REQUIRED");
    private static final Set<String> REQUESTS =
            Set.of("prepareHandover", "prepareSubsequentHandover", "HANDOVER REQUEST", "RELOCATION REQUEST");

    private record Waiting(Handover handover, Message request, Clues clues) {}

    private final IntUnaryOperator node;
    private final Consumer<Handover> sink;
    private final Deque<Handover> held = new ArrayDeque<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final Map<Flow, Handover> byFlow = new HashMap<>();
    private final Map<Flow, Waiting> origins = new HashMap<>();
    private final Map<String, Handover> byNumber = new HashMap<>();
    private long count;
    private int heldMessages;

    /**
     * @param node gives all point codes of one node the same number
     * @param sink takes each handover, in the order of their starts
     */
    HandoverFinder(IntUnaryOperator node, Consumer<Handover> sink) {
        this.node = node;
        this.sink = sink;
    }

    void accept(long packet, Message message) {
        if (message.isUpkeep() || message.flow().equals(Flow.NONE)) {
            return;
        }
        Handover handover = byFlow.get(message.flow());
        if (TRIGGERS.contains(message.name()) || REQUESTS.contains(message.name())) {
            handover = request(packet, message, handover);
        } else if (message.name().equals("IAM")) {
            handover = circuit(message);
        }
        if (handover == null) {
            return;
        }
        bind(message.flow(), handover);
        int before = handover.messages.size();
        handover.add(message);
        heldMessages += handover.messages.size() - before;
        notice(message, handover);
        while (heldMessages > MAX_HELD_MESSAGES) {
            giveOut();
        }
    }

    void finish() {
        while (!held.isEmpty()) {
            giveOut();
        }
    }

    private Handover request(long packet, Message message, @Nullable Handover known) {
        Clues clues = Clues.of(message);
        Handover handover = known;
        if (known == null || known.outcome != Outcome.UNFINISHED) {
            handover = TRIGGERS.contains(message.name()) ? null : passedOn(message, clues);
        } else if (TRIGGERS.contains(message.name())) {
            // A BSS repeats HANDOVER REQUIRED until it has an answer (TS 48.008 3.1.5.1).
            return known;
        } else {
            // A subsequent handover's request is passed on in a dialogue that is already known.
            waiting.removeIf(w -> w.handover == known);
        }
        if (handover == null) {
            handover = start(packet, message.flow(), known);
        }
        handover.imsi = clues.values().getOrDefault("IMSI", handover.imsi);
        waiting.add(new Waiting(handover, message, clues));
        if (waiting.size() > MAX_WAITING) {
            waiting.remove();
        }
        return handover;
    }

    private @Nullable Handover passedOn(Message request, Clues clues) {
        waiting.removeIf(w -> w.handover.outcome != Outcome.UNFINISHED
                || Duration.between(w.request.time(), request.time()).compareTo(LONGEST_WAIT) > 0);
        List<Waiting> candidates = waiting.stream()
                .filter(w -> node.applyAsInt(w.request.to()) == node.applyAsInt(request.from()))
                .filter(w -> !w.clues.contradict(clues))
                .toList();
        if (candidates.isEmpty()) {
            // A node may have another point code on each interface. A radio node passes nothing on.
            candidates = waiting.stream()
                    .filter(w -> w.request.layer() == Layer.TCAP || TRIGGERS.contains(w.request.name()))
                    .filter(w -> w.request.from() != request.from() && w.clues.confirm(clues))
                    .toList();
        }
        if (candidates.isEmpty()) {
            return null;
        }
        Waiting origin = candidates.get(0);
        waiting.removeIf(w -> w == origin);
        origins.put(request.flow(), origin);
        origin.handover.aliases.put(request.from(), origin.handover.node(origin.request.to()));
        if (candidates.size() > 1) {
            candidates.forEach(candidate -> candidate.handover.guessed = true);
        }
        return origin.handover;
    }

    private Handover start(long packet, Flow flow, @Nullable Handover earlier) {
        Handover handover = new Handover(++count, packet);
        held.add(handover);
        handover.inherited.add(flow);
        if (earlier != null) {
            handover.inherited.addAll(earlier.outcome == Outcome.COMPLETED ? lasting(earlier) : earlier.inherited);
            handover.aliases.putAll(earlier.aliases);
            handover.imsi = earlier.imsi;
        }
        handover.inherited.forEach(kept -> bind(kept, handover));
        return handover;
    }

    /** The legs between MSCs, which outlive the handover that made them; at most the few that a call can have. */
    private static List<Flow> lasting(Handover completed) {
        return completed.flows.stream()
                .filter(flow -> flow.kind() != Flow.Kind.CONNECTION)
                .sorted((one, other) -> Long.compare(other.number(), one.number()))
                .limit(4)
                .toList();
    }

    private @Nullable Handover circuit(Message iam) {
        Field called = iam.decode(Keys.HIDDEN).tree().find("called");
        if (called == null) {
            return null;
        }
        // The number may have lost its country code on the way, or gained a prefix.
        String dialled = called.value();
        Handover exact = byNumber.remove(dialled);
        if (exact != null || dialled.length() < 5) {
            return exact;
        }
        return byNumber.keySet().stream()
                .filter(number -> number.endsWith(dialled) || dialled.endsWith(number))
                .findFirst()
                .map(byNumber::remove)
                .orElse(null);
    }

    private void notice(Message message, Handover handover) {
        if (message.name().equals("prepareHandover result")) {
            Field number = message.decode(Keys.HIDDEN).tree().find("handoverNumber");
            Field digits = number == null ? null : number.find("digits");
            if (digits != null && byNumber.size() >= MAX_WAITING) {
                byNumber.values().removeIf(other -> other.number < handover.number - MAX_WAITING / 2);
            }
            if (digits != null) {
                byNumber.put(digits.value(), handover);
            }
        }
        Waiting origin = origins.get(message.flow());
        if (origin != null && message.name().equals("dialogue refused")) {
            // The anchor may try again in version 2 (TS 29.002 18.2.4); if it does not, it refuses its radio node.
            handover.outcome = Outcome.UNFINISHED;
            waiting.removeIf(w -> w.handover == handover);
            waiting.addFirst(origin);
        }
    }

    private void bind(Flow flow, Handover handover) {
        byFlow.put(flow, handover);
        handover.flows.add(flow);
    }

    private void giveOut() {
        Handover handover = held.remove();
        heldMessages -= handover.messages.size();
        for (Flow flow : handover.flows) {
            byFlow.remove(flow, handover);
            origins.remove(flow);
        }
        waiting.removeIf(w -> w.handover == handover);
        byNumber.values().removeIf(other -> other == handover);
        sink.accept(handover);
    }
}
