package org.baton.handover;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.baton.base.DecodeException;
import org.baton.bssmap.CellIdentifier;
import org.baton.handover.Observer.Fault;
import org.baton.map.AccessProtocol;
import org.baton.rules.Bearers;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.RuleSet;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Stored;
import org.baton.rules.Trigger;
import org.baton.rules.UmtsKeys;
import org.jspecify.annotations.Nullable;

/**
 * One mobile's signalling: an upstream leg to whoever controls the call, a serving leg to whoever has the mobile, and
 * at most one handover that may replace the serving leg.
 */
final class Call {
    final Msc msc;
    final long id;
    final Leg upstream;
    final Traffic traffic = new Traffic(this);
    long startedAt;

    /** Null at a relay until the mobile arrives. */
    @Nullable
    HandoverLeg serving;

    @Nullable
    Handover handover;

    Stored stored = Stored.EMPTY;

    /** The two legs are still the halves of the connection that the call came on, so messages pass unchanged. */
    boolean inLine;

    boolean ended;

    /** In a cluster: a copy of this call exists, and must be erased when it ends. */
    boolean copied;

    Call(Msc msc, long id, Leg upstream) {
        this.msc = msc;
        this.id = id;
        this.upstream = upstream;
        this.startedAt = msc.timers.now();
    }

    Role role() {
        return upstream instanceof CoreLeg ? Role.ANCHOR : Role.RELAY;
    }

    /** The rules of the neighbour that is involved just now, since vendors differ; else those of the whole gateway. */
    RuleSet rules() {
        Peer peer = handover == null ? null : handover.targetPeer();
        if (!(peer instanceof Neighbour)) {
            peer = serving instanceof RelayLeg relay ? relay.peer() : upstream.peer();
        }
        return peer instanceof Neighbour ? msc.rulebook.forNeighbour(peer.name()) : msc.rulebook.general();
    }

    void receive(Leg from, Signal signal) {
        Step step = rules().stepOf(signal);
        if (handover != null && handover.takes(from, step, signal)) {
            return;
        }
        if (ended || isStray(from, step)) {
            fault(Fault.UNEXPECTED, signal.name() + " from " + from.peer().name());
        } else if (from instanceof CoreLeg core && step == Step.RELEASE_COMMAND) {
            clear(core, signal);
        } else if (from == upstream) {
            traffic.downlink(step, signal);
        } else if (from instanceof RadioLeg radio && step == Step.REQUIRED) {
            Requests.fromRadio(this, radio, signal);
        } else if (step == Step.CANCEL) {
            // A cancel that crossed our refusal is acknowledged all the same (TS 25.413 8.10).
            tell(
                    Step.CANCEL_ACKNOWLEDGE,
                    signal,
                    situation(from).in(signal.pdu().protocol()),
                    from);
        } else {
            traffic.uplink(step, signal);
        }
    }

    /** A step of a handover that is not running is stray, unless it is the core's own handover, passing through. */
    private boolean isStray(Leg from, Step step) {
        if (from == upstream) {
            return !inLine && (step.isOfHandover() || step == Step.QUEUING || step == Step.CANCEL);
        }
        return from != serving || (!inLine && step.isOfHandover());
    }

    List<Leg> legs() {
        Leg target = handover == null ? null : handover.target();
        return Stream.of(upstream, serving, target)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A leg's carrier has gone without our asking. */
    void lost(Leg leg, Event why) {
        if (handover != null && handover.survivesLossOf(leg, why)) {
            return;
        }
        if (leg != upstream && leg != serving) {
            return;
        }
        if (inLine && serving instanceof RadioLeg radio && why == Event.CONNECTION_RELEASED) {
            // One half of a passed-through connection was released, so the other half is.
            radio.close();
            ((CoreLeg) upstream).close();
        }
        end(why);
    }

    /** Ends the call from the gateway's side: every leg is released, in its own protocol. */
    void end(Trigger why) {
        if (leave(why)) {
            if (serving != null) {
                serving.release(why);
            }
            upstream.release(why);
        }
    }

    /** The core has cleared the call, and is answered when the serving side has let go. */
    private void clear(CoreLeg core, Signal command) {
        if (leave(command) && serving != null) {
            core.detach();
            serving.release(command, core::confirmRelease);
        }
    }

    private boolean leave(Trigger why) {
        if (ended) {
            return false;
        }
        ended = true;
        msc.calls.remove(id);
        if (handover != null) {
            handover.onCallEnded(why);
        }
        msc.observer.onCallEnded(id);
        return true;
    }

    boolean hasEnded() {
        return ended;
    }

    /** False if something in the message that is to be stored is malformed; then none of it is. */
    boolean learn(Signal signal, Direction direction) {
        Stored before = stored;
        try {
            stored = rules().learn(stored, signal, direction);
        } catch (DecodeException e) {
            fault(Fault.MALFORMED, signal.name() + ": " + e.getMessage());
            return false;
        }
        if (stored != before && direction == Direction.UPLINK && serving instanceof RadioLeg radio) {
            CellIdentifier cell = stored.cell();
            if (cell != null) {
                stored = stored.withCell(msc.directory.complete(cell, radio.node));
            }
        }
        return true;
    }

    /** Lets each leg free what it holds for bearers that the call no longer has. */
    void trimBearers() {
        if (!inLine && serving != null) {
            List<Integer> rabIds = Bearers.ids(stored);
            upstream.keepBearers(rabIds);
            serving.keepBearers(rabIds);
        }
    }

    Situation situation(Leg to) {
        return Situation.of(to, to.protocol(), stored);
    }

    /** The message for a step that cannot be left out. */
    Signal require(Step step, Trigger trigger, Situation situation) {
        Signal signal = rules().translate(step, trigger, situation);
        if (signal == null) {
            throw new Refusal(Event.NO_COUNTERPART, "no rule gives a " + step + " message for " + trigger.name());
        }
        return signal;
    }

    /** The message for a step, or null if the rules give none or it cannot be built. */
    @Nullable
    Signal compose(Step step, Trigger trigger, Situation situation) {
        try {
            return rules().translate(step, trigger, situation);
        } catch (Refusal refusal) {
            fault(Fault.UNTRANSLATABLE, trigger.name() + ": " + refusal.getMessage());
            return null;
        }
    }

    void tell(Step step, Trigger trigger, Leg to) {
        tell(step, trigger, situation(to), to);
    }

    void tell(Step step, Trigger trigger, Situation situation, Leg to) {
        Signal signal = to.isOpen() ? compose(step, trigger, situation) : null;
        if (signal != null) {
            to.send(signal);
        }
    }

    void fault(Fault fault, String detail) {
        msc.observer.onFault(id, fault, detail);
    }

    CallSummary summary() {
        Peer peer = serving == null ? null : serving.peer();
        AccessProtocol protocol = serving == null ? null : serving.protocol();
        return new CallSummary(
                id,
                role(),
                state(),
                stored.imsi(),
                stored.cellName(),
                upstream.peer(),
                peer,
                protocol,
                UmtsKeys.areMissing(stored),
                startedAt);
    }

    private CallSummary.State state() {
        if (handover != null) {
            return handover.isExecuting() ? CallSummary.State.EXECUTING : CallSummary.State.PREPARING;
        }
        return inLine ? CallSummary.State.IN_LINE : CallSummary.State.HANDED_OVER;
    }
}
