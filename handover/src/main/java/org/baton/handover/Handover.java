package org.baton.handover;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.baton.base.Timer;
import org.baton.handover.HandoverRecord.Kind;
import org.baton.handover.HandoverRecord.Outcome;
import org.baton.handover.HandoverRecord.Variant;
import org.baton.handover.Observer.Fault;
import org.baton.map.AccessProtocol;
import org.baton.rules.Cells;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/**
 * One handover of any kind, variant and role, in neutral steps between a source leg and a target leg.
 *
 * <pre>
 *            request             acknowledge               complete
 *   start ────────────► preparing ──────────► executing ────────────► success
 *                        │   ▲                    │
 *   failure, error, timer└───┘ next cell          └─ cancel, reversion, timer
 *                        └─ no cell left ─► the call stays with the source ◄─┘
 * </pre>
 *
 * Every path leaves through {@link #finish}.
 */
final class Handover {
    static final Consumer<Trigger> NOBODY = how -> {};

    private final Call call;
    final HandoverLeg source;
    private final Signal required;
    final boolean toUmts;
    Iterator<Route> candidates;
    private final Timer timer;
    long startedAt;
    private final @Nullable String sourceCell;

    @Nullable
    Route route;

    @Nullable
    HandoverLeg target;

    /** Set when the mobile is sent on its way, which starts the execution. */
    @Nullable
    Signal acknowledge;

    @Nullable
    Long preparedAt;

    /** Why the target was lost during the execution, when all that is left is to wait for the mobile to come back. */
    @Nullable
    Trigger targetLost;

    Handover(Call call, HandoverLeg source, Signal required, boolean toUmts, List<Route> routes) {
        this.call = call;
        this.source = source;
        this.required = required;
        this.toUmts = toUmts;
        this.candidates = routes.iterator();
        this.timer = call.msc.timers.timer(() -> call.msc.guard(call, this::onTimeout));
        this.startedAt = call.msc.timers.now();
        this.sourceCell = call.stored.cellName();
    }

    void start(@Nullable Event obstacle) {
        call.handover = this;
        call.msc.handoversRunning++;
        call.msc.observer.onHandoverStarted(call.id);
        Event refusal = obstacle;
        if (refusal == null && candidates.hasNext()) {
            try {
                source.reserve(this);
            } catch (Refusal e) {
                refusal = e.event();
            }
        }
        if (refusal == null) {
            tryNextCell(Event.UNKNOWN_TARGET);
        } else {
            refuse(refusal);
        }
    }

    /** The message that asked for this handover. */
    Signal required() {
        return required;
    }

    boolean isExecuting() {
        return acknowledge != null;
    }

    /** A subsequent handover, seen from the relay. */
    boolean isThroughAnchor() {
        return route != null && route.peer() instanceof Neighbour && call.role() == Role.RELAY;
    }

    boolean isBetween(Leg leg) {
        return leg == source || leg == target;
    }

    @Nullable
    Peer targetPeer() {
        return route == null ? null : route.peer();
    }

    /** Only a relocation is prepared in RANAP on the E-interface, whatever the dialogue began in (TS 23.009 8.3). */
    AccessProtocol protocolOnE() {
        return kind() == Kind.UMTS_TO_UMTS ? AccessProtocol.RANAP : AccessProtocol.BSSAP;
    }

    Situation situation(Leg to, AccessProtocol protocol) {
        return new Situation(to, protocol, call.traffic.expected(), required, route == null ? null : route.target());
    }

    /** Starts the one wait that a handover has at a time. */
    void await(Duration patience) {
        timer.start(patience);
    }

    /** The target leg waits for something under a timer of its own. */
    void stopWaiting() {
        timer.stop();
    }

    @Nullable
    Leg target() {
        return target;
    }

    /** Takes a message if it is a step of this handover; false leaves it to the call. */
    boolean takes(Leg from, Step step, Signal signal) {
        if (from == target) {
            return fromTarget(step, signal);
        }
        if (from != source) {
            return false;
        }
        if (step == Step.CANCEL || step == Step.FAILURE) {
            cancel(step, signal);
            return true;
        }
        return step == Step.REQUIRED; // the BSS repeats it at each T7
    }

    private boolean fromTarget(Step step, Signal signal) {
        boolean relayed = source == call.upstream;
        if (step == Step.QUEUING && !isExecuting()) {
            source.queued(this, signal);
            await(call.msc.timeouts.queuing());
        } else if (step == Step.ACKNOWLEDGE && !isExecuting()) {
            execute(signal);
        } else if (step == Step.DETECT && isExecuting()) {
            if (relayed) {
                ((AnchorLeg) source).detected(this, signal);
            }
        } else if (step == Step.COMPLETE && isExecuting()) {
            succeed(signal);
        } else if (step == Step.FAILURE || step == Step.RELEASE_REQUEST) {
            call.learn(signal, Direction.UPLINK);
            targetFailed(signal);
        } else {
            return false;
        }
        return true;
    }

    /** False if the call cannot go on without that leg. */
    boolean survivesLossOf(Leg leg, Event why) {
        if (leg == call.upstream) {
            return false;
        }
        if (leg == target) {
            targetFailed(why);
            return true;
        }
        // A mobile that is already on its way no longer needs the source.
        return leg == source && isExecuting() && target != null;
    }

    /** The target cannot take the call. */
    void targetFailed(Trigger why) {
        abandonTarget(why instanceof Signal ? Event.TARGET_REFUSED : why, NOBODY);
        if (!isExecuting()) {
            tryNextCell(why);
        } else if (source == call.upstream || !source.isOpen()) {
            finish(Outcome.FAILURE, why);
            call.end(why);
        } else {
            targetLost = why;
        }
    }

    private void tryNextCell(Trigger lastFailure) {
        Trigger failure = lastFailure;
        while (candidates.hasNext()) {
            route = candidates.next();
            target = legTo(route.peer());
            try {
                target.request(this, route);
                return;
            } catch (Refusal refusal) {
                call.fault(Fault.UNTRANSLATABLE, required.name() + ": " + refusal.getMessage());
                failure = refusal.event();
                abandonTarget(failure, NOBODY);
            }
        }
        refuse(failure);
    }

    private HandoverLeg legTo(Peer peer) {
        if (peer instanceof RadioNode node) {
            return new RadioLeg(call, node);
        }
        // A relay never talks to a third MSC itself (TS 23.009 7.3.2).
        return call.upstream instanceof AnchorLeg anchor ? anchor : new RelayLeg(call, (Neighbour) peer);
    }

    private void refuse(Trigger why) {
        source.refused(this, why);
        finish(why == Event.TIMER_EXPIRY ? Outcome.TIMEOUT : Outcome.FAILURE, why);
        stay(why);
    }

    private void execute(Signal signal) {
        await(call.msc.timeouts.completion());
        try {
            source.accepted(this, signal);
        } catch (Refusal refusal) {
            call.fault(Fault.UNTRANSLATABLE, signal.name() + ": " + refusal.getMessage());
            targetFailed(refusal.event());
            return;
        }
        acknowledge = signal;
        preparedAt = call.msc.timers.now();
    }

    /** RELOCATION CANCEL, or HANDOVER FAILURE from a mobile that went back to its old channel. */
    private void cancel(Step step, Signal signal) {
        Runnable acknowledgement =
                () -> call.tell(Step.CANCEL_ACKNOWLEDGE, signal, situation(source, AccessProtocol.RANAP), source);
        if (step != Step.CANCEL) {
            abandonTarget(signal, NOBODY);
        } else if (source instanceof RelayLeg || isThroughAnchor()) {
            // Across the E-interface the acknowledgement means that the target has let go (TS 29.010 4.8.2).
            abandonTarget(signal, how -> acknowledgement.run());
        } else {
            abandonTarget(signal, NOBODY);
            acknowledgement.run();
        }
        finish(targetLost == null ? Outcome.CANCELLED : Outcome.FAILURE, targetLost == null ? signal : targetLost);
        stay(signal);
    }

    /** The source asks anew, so it has given up this attempt, and its word of that was lost. */
    void supersede() {
        abandonTarget(Event.SUPERSEDED, NOBODY);
        finish(Outcome.CANCELLED, Event.SUPERSEDED);
        stay(Event.SUPERSEDED);
    }

    private void succeed(Signal complete) {
        Arrival.complete(
                call,
                this,
                requireNonNull(target),
                requireNonNull(route).target(),
                requireNonNull(acknowledge),
                complete);
        finish(Outcome.SUCCESS, complete);
        call.traffic.resume(true);
    }

    /** At a relay, the end of the dialogue is the only news that the mobile has arrived elsewhere. */
    void succeedElsewhere() {
        target = null;
        finish(Outcome.SUCCESS, Event.END_SIGNAL_RESULT);
    }

    private void onTimeout() {
        if (!isExecuting()) {
            targetFailed(Event.TIMER_EXPIRY);
            return;
        }
        abandonTarget(Event.COMPLETION_EXPIRY, NOBODY);
        finish(
                targetLost == null ? Outcome.TIMEOUT : Outcome.FAILURE,
                targetLost == null ? Event.COMPLETION_EXPIRY : targetLost);
        // TRELOCcomplete and T102 release both sides. After T103 a BSS or a relay still has its own timer for that.
        if (source instanceof RadioLeg && (source.protocol() == AccessProtocol.RANAP || variant() == Variant.LOCAL)) {
            call.end(Event.COMPLETION_EXPIRY);
        } else {
            stay(Event.COMPLETION_EXPIRY);
        }
    }

    void onCallEnded(Trigger why) {
        if (target == call.upstream) {
            target = null;
        }
        abandonTarget(why, NOBODY);
        finish(Outcome.CLEARED, why);
    }

    private void abandonTarget(Trigger why, Consumer<Trigger> then) {
        HandoverLeg leaving = target;
        target = null;
        if (leaving == null) {
            then.accept(why);
        } else {
            leaving.abandon(why, then);
        }
    }

    /** The call goes on where it was, if it was anywhere. */
    private void stay(Trigger why) {
        if (call.serving != null && call.serving.isOpen()) {
            call.traffic.resume(false);
        } else {
            call.end(why);
        }
    }

    private void finish(Outcome outcome, Trigger ending) {
        timer.stop();
        call.handover = null;
        call.msc.handoversRunning--;
        call.msc.observer.onHandoverEnded(new HandoverRecord(
                call.id,
                call.stored.imsi(),
                call.role(),
                kind(),
                variant(),
                source.peer(),
                targetPeer(),
                sourceCell,
                route == null ? null : route.target(),
                startedAt,
                preparedAt,
                call.msc.timers.now(),
                outcome,
                ending));
    }

    Kind kind() {
        return Kind.of(
                Cells.isFromUmts(required),
                route == null ? toUmts : route.target().umts());
    }

    Variant variant() {
        Peer to = targetPeer();
        if (source instanceof AnchorLeg) {
            return Variant.BASIC;
        }
        if (source instanceof RelayLeg) {
            return to instanceof Neighbour ? Variant.THIRD_MSC : Variant.SUBSEQUENT;
        }
        if (to instanceof RadioNode) {
            return Variant.LOCAL;
        }
        if (call.role() == Role.ANCHOR) {
            return Variant.BASIC;
        }
        return to == null || to == call.upstream.peer() ? Variant.SUBSEQUENT : Variant.THIRD_MSC;
    }
}
