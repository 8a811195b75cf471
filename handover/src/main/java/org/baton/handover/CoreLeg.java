package org.baton.handover;

import org.baton.handover.Network.Side;
import org.baton.map.AccessProtocol;
import org.baton.rules.Event;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** A call's one connection to the core, on which the gateway is the radio node that the call began at. */
final class CoreLeg extends ConnectionLeg implements UpstreamLeg {
    final Core core;
    private final Call call;

    CoreLeg(Msc msc, Core core, RadioNode origin) {
        super(msc, origin, Side.CORE);
        this.core = core;
        this.call = msc.newCall(this);
    }

    /** Only the core may clear a connection, so it is asked to. */
    @Override
    public void release(Trigger why) {
        call.tell(Step.RELEASE_REQUEST, why, this);
        detach(State.RELEASING);
    }

    @Override
    public void awaitServingLeg() {
        detach(State.CLEARING);
    }

    @Override
    public void onServingLegGone(Trigger how) {
        if (state == State.CLEARING) {
            confirmRelease(how);
        }
    }

    @Override
    boolean takesWhileReleasing(Step step, Signal signal) {
        if (step == Step.RELEASE_COMMAND) {
            confirmRelease(signal);
        }
        return step == Step.RELEASE_COMMAND;
    }

    /** Answers the core's command, and leaves it to the core to release the connection (TS 48.006 6.2). */
    private void confirmRelease(Trigger how) {
        call.tell(Step.RELEASE_COMPLETE, how, this);
        detach(State.RELEASING);
    }

    @Override
    public HandoverLeg legTo(Neighbour neighbour) {
        return new RelayLeg(call, neighbour);
    }

    @Override
    public @Nullable AccessProtocol reportOf(Handover handover) {
        return core.reportHandovers() ? protocol() : null;
    }

    @Override
    public void refuse(Step failure, Event why, Situation situation) {
        call.tell(failure, why, situation, this);
    }

    @Override
    public boolean lingersFor(Call ended) {
        return isOpen();
    }

    @Override
    Call call() {
        return call;
    }

    @Override
    public Role role() {
        return Role.ANCHOR;
    }

    @Override
    public Peer peer() {
        return core;
    }

    @Override
    public Towards towards() {
        return Towards.CORE;
    }
}
