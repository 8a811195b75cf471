package org.baton.handover;

import java.util.function.Consumer;
import org.baton.handover.Network.Side;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** A connection to a BSS or an RNS, on which the gateway is the MSC. */
final class RadioLeg extends ConnectionLeg implements HandoverLeg {
    private final Call call;

    @Nullable
    Consumer<Trigger> onReleased;

    private Trigger releasedBy = Event.CONNECTION_RELEASED;

    RadioLeg(Call call, RadioNode node) {
        super(call.msc, node);
        this.call = call;
    }

    @Override
    public void request(Handover handover, Route route) {
        if (!connect(call.require(Step.REQUEST, handover.required(), handover.situation(this, protocol())))) {
            throw new Refusal(Event.PEER_UNAVAILABLE, node.name() + " cannot be reached");
        }
        handover.await(call.msc.timeouts.allocation());
        call.tell(Step.TRACE, Event.NEW_LEG, this);
    }

    @Override
    public void abandon(Trigger why, Consumer<Trigger> then) {
        release(why, then);
    }

    @Override
    public void queued(Handover handover, Signal indication) {
        // Neither A nor Iu has a message that tells the source.
    }

    @Override
    public void accepted(Handover handover, Signal acknowledge) {
        send(call.require(Step.COMMAND, acknowledge, handover.situation(this, protocol())));
    }

    @Override
    public void refused(Handover handover, Trigger why) {
        call.tell(Step.REJECT, why, handover.situation(this, protocol()), this);
    }

    @Override
    public void release(Trigger why) {
        call.tell(Step.RELEASE_COMMAND, why, this);
        detach();
    }

    @Override
    public void release(Trigger why, Consumer<Trigger> then) {
        onReleased = then;
        release(why);
    }

    @Override
    boolean takesWhileReleasing(Step step, Signal signal) {
        if (step == Step.RELEASE_COMPLETE) {
            releasedBy = signal;
            close();
        }
        return step == Step.RELEASE_COMPLETE;
    }

    @Override
    void onClosed() {
        Consumer<Trigger> listener = onReleased;
        onReleased = null;
        if (listener != null) {
            listener.accept(releasedBy);
        }
    }

    @Override
    Call call() {
        return call;
    }

    @Override
    Side side() {
        return Side.RADIO;
    }

    @Override
    public Peer peer() {
        return node;
    }

    @Override
    public Towards towards() {
        return Towards.RADIO;
    }
}
