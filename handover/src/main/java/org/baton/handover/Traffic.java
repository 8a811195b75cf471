package org.baton.handover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Queue;
import org.baton.base.DecodeException;
import org.baton.handover.Observer.Fault;
import org.baton.map.AccessProtocol;
import org.baton.rules.Causes;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Stored;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/**
 * A call's messages other than the handover's own: learnt from, translated where the legs differ, and held while the
 * mobile cannot be reached.
 */
final class Traffic {
    private final Call call;

    // What these two ask for is stored only once the radio side has agreed.
    @Nullable
    Signal assignment;

    @Nullable
    Signal securityCommand;

    /** The radio side turned one of them down because of the handover, so it is asked again afterwards. */
    boolean interrupted;

    @Nullable
    Queue<Signal> held;

    Traffic(Call call) {
        this.call = call;
    }

    /** What is stored, and the assignment under way: a directed retry is for the bearer that is being asked for. */
    Stored expected() {
        return including(assignment);
    }

    void downlink(Step step, Signal signal) {
        if (mustHold(step)) {
            hold(signal);
            return;
        }
        if (step.failure() != null && !isSound(signal)) {
            if (call.inLine) {
                deliver(step, signal);
            } else {
                call.tell(requireNonNull(step.failure()), Event.MALFORMED, call.upstream);
            }
            return;
        }
        if (step == Step.ASSIGNMENT_REQUEST) {
            call.stored = including(assignment);
            assignment = signal;
        } else if (step == Step.SECURITY_COMMAND) {
            securityCommand = signal;
        } else {
            call.learn(signal, Direction.DOWNLINK);
        }
        deliver(step, signal);
    }

    void uplink(Step step, Signal signal) {
        boolean refusal = step == Step.ASSIGNMENT_FAILURE || step == Step.SECURITY_REJECT;
        if (refusal && call.handover != null && Causes.isRelocationTriggered(signal) && requestFor(step) != null) {
            interrupted = true; // TS 23.009 12.8
            return;
        }
        answer(step, signal);
    }

    /** The handover is over. A new serving leg has not seen what the old one left unanswered. */
    void resume(boolean moved) {
        if (moved || interrupted) {
            interrupted = false;
            if (securityCommand != null) {
                deliver(Step.SECURITY_COMMAND, securityCommand);
            }
            if (assignment != null) {
                deliver(Step.ASSIGNMENT_REQUEST, assignment);
            }
        }
        Queue<Signal> waiting = held;
        held = null;
        while (waiting != null && !waiting.isEmpty() && !call.hasEnded()) {
            Signal signal = waiting.remove();
            downlink(call.rules().stepOf(signal), signal);
        }
    }

    /**
     * All waits while the mobile is between cells (TS 23.009 7 d, h). During the preparation only NAS passes, because
     * the target has been told of the bearers and keys as they are; but that is for the anchor to see to when it is
     * the one that prepares.
     */
    private boolean mustHold(Step step) {
        Handover handover = call.handover;
        if (handover == null) {
            return false;
        }
        if (handover.isExecuting() || call.serving == null || held != null) {
            return true;
        }
        return step != Step.NAS && !handover.isThroughAnchor();
    }

    private void hold(Signal signal) {
        if (held == null) {
            held = new ArrayDeque<>();
        }
        if (held.size() < call.msc.settings.maxHeldMessages()) {
            held.add(signal);
        } else {
            // Call control cannot survive a gap in its messages, so ending the call is the honest way to refuse.
            call.fault(Fault.LIMIT, "more than " + held.size() + " messages are waiting for the mobile");
            call.end(Event.OVERLOAD);
        }
    }

    private void deliver(Step step, Signal signal) {
        HandoverLeg serving = call.serving;
        if (serving == null) {
            return;
        }
        if (call.inLine) {
            serving.send(signal);
            return;
        }
        Stored stored = signal == assignment || signal == securityCommand ? including(signal) : call.stored;
        try {
            Signal translated = call.rules().translate(step, signal, Situation.of(serving, serving.protocol(), stored));
            if (translated == null) {
                answerItself(step.success(), signal);
            } else if (step == Step.ASSIGNMENT_REQUEST && serving instanceof RelayLeg relay) {
                relay.assign(translated, stored);
            } else {
                serving.send(translated);
            }
        } catch (Refusal refusal) {
            call.fault(Fault.UNTRANSLATABLE, signal.name() + ": " + refusal.getMessage());
            answerItself(step.failure(), refusal.event());
        }
    }

    /** Answers in the serving side's place, for a request that has no counterpart there or cannot be put to it. */
    void answerItself(@Nullable Step step, Trigger trigger) {
        if (step != null) {
            call.tell(step, trigger, settle(step), call.upstream);
            call.trimBearers();
        }
    }

    private void answer(Step step, Signal signal) {
        Signal request = settle(step).request();
        call.learn(signal, Direction.UPLINK);
        if (call.inLine) {
            call.upstream.send(signal);
            return;
        }
        Situation situation = call.situation(call.upstream).answering(request);
        if (step == Step.PERFORMED
                && call.upstream instanceof AnchorLeg
                && signal.pdu().protocol() == AccessProtocol.BSSAP) {
            situation = situation.in(AccessProtocol.BSSAP); // even on a RANAP dialogue (TS 23.009 8.3)
        }
        call.tell(step, signal, situation, call.upstream);
        if (step == Step.ASSIGNMENT_COMPLETE || step == Step.ASSIGNMENT_FAILURE) {
            call.trimBearers();
        }
    }

    /** Closes the request that this step answers, if there is one, and stores it if it was granted. */
    private Situation settle(Step step) {
        Signal request = requestFor(step);
        if (step == Step.ASSIGNMENT_COMPLETE || step == Step.SECURITY_COMPLETE) {
            call.stored = including(request);
        }
        if (request == assignment && step != Step.QUEUING) {
            assignment = null;
        } else if (request == securityCommand) {
            securityCommand = null;
        }
        return call.situation(call.upstream).answering(request);
    }

    private @Nullable Signal requestFor(Step answer) {
        return switch (answer) {
            case ASSIGNMENT_COMPLETE, ASSIGNMENT_FAILURE, QUEUING -> assignment;
            case SECURITY_COMPLETE, SECURITY_REJECT -> securityCommand;
            default -> null;
        };
    }

    private boolean isSound(Signal request) {
        try {
            including(request);
            return true;
        } catch (DecodeException e) {
            call.fault(Fault.MALFORMED, request.name() + ": " + e.getMessage());
            return false;
        }
    }

    private Stored including(@Nullable Signal request) {
        return request == null ? call.stored : call.rules().learn(call.stored, request, Direction.DOWNLINK);
    }
}
