package org.baton.handover;

import org.baton.handover.Network.Side;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;

/** A call's one connection to the core, on which the gateway is the radio node that the call began at. */
final class CoreLeg extends ConnectionLeg {
    private final Core core;
    private final Call call;

    CoreLeg(Msc msc, Core core, RadioNode origin) {
        super(msc, origin);
        this.core = core;
        this.call = msc.newCall(this);
    }

    /** Only the core may clear a connection, so it is asked to. */
    @Override
    public void release(Trigger why) {
        call.tell(Step.RELEASE_REQUEST, why, this);
        detach();
    }

    /** Answers the core's command, and leaves it to the core to release the connection (TS 48.006 6.2). */
    void confirmRelease(Trigger how) {
        call.tell(Step.RELEASE_COMPLETE, how, this);
        detach();
    }

    @Override
    boolean takesWhileReleasing(Step step, Signal signal) {
        if (step == Step.RELEASE_COMMAND) {
            confirmRelease(signal);
        }
        return step == Step.RELEASE_COMMAND;
    }

    @Override
    Call call() {
        return call;
    }

    @Override
    Side side() {
        return Side.CORE;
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
