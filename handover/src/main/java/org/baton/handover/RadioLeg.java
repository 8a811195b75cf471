package org.baton.handover;

import java.time.Duration;
import org.baton.bssmap.CellIdentifier;
import org.baton.handover.Network.Side;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;

/** A connection to a BSS or an RNS, on which the gateway is the MSC. */
final class RadioLeg extends ConnectionLeg implements HandoverLeg {
    private final Call call;

    RadioLeg(Call call, RadioNode node) {
        super(call.msc, node, Side.RADIO);
        this.call = call;
    }

    @Override
    public void request(Handover handover) {
        if (!connect(call.require(Step.REQUEST, handover.required, handover.situation(this, protocol()), this))) {
            throw new Refusal(Event.PEER_UNAVAILABLE, node.name() + " cannot be reached");
        }
        call.tell(Step.TRACE, Event.NEW_LEG, this);
    }

    @Override
    public Duration patience() {
        return msc.timeouts.allocation();
    }

    @Override
    public boolean abandon(Trigger why) {
        release(why);
        return !isOpen();
    }

    @Override
    public void queued(Handover handover, Signal indication) {
        // Neither A nor Iu has a message that tells the source.
    }

    @Override
    public void accepted(Handover handover, Signal acknowledge) {
        send(call.require(Step.COMMAND, acknowledge, handover.situation(this, protocol()), this));
    }

    @Override
    public void refused(Handover handover, Trigger why) {
        call.tell(Step.REJECT, why, handover.situation(this, protocol()), this);
    }

    @Override
    public void release(Trigger why) {
        call.tell(Step.RELEASE_COMMAND, why, this);
        detach(State.RELEASING);
    }

    @Override
    boolean takesWhileReleasing(Step step, Signal signal) {
        if (step == Step.RELEASE_COMPLETE) {
            close(signal);
        }
        return step == Step.RELEASE_COMPLETE;
    }

    @Override
    void close() {
        close(Event.CONNECTION_RELEASED);
    }

    private void close(Trigger how) {
        boolean awaited = state == State.RELEASING;
        super.close();
        if (awaited) {
            call.onLetGo(this, how);
        }
    }

    @Override
    public CellIdentifier complete(CellIdentifier cell) {
        return msc.directory.complete(cell, node);
    }

    @Override
    Call call() {
        return call;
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
