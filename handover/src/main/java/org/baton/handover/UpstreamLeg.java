package org.baton.handover;

import org.baton.map.AccessProtocol;
import org.baton.rules.Event;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** The leg to whoever controls the call: the core, or the anchor. */
interface UpstreamLeg extends Leg {
    Role role();

    /** The leg by which a handover reaches another MSC. */
    HandoverLeg legTo(Neighbour neighbour);

    /** At a relay, the mobile has reached the target of the basic handover, as this message says. */
    default void pass(Step step, Signal news, Situation situation) {}

    /** The protocol in which call control hears of a handover that the gateway has performed; null if it does not. */
    @Nullable
    AccessProtocol reportOf(Handover handover);

    /** The protocol in which a message of the serving side goes on. */
    default AccessProtocol protocolFor(Step step, Signal signal) {
        return protocol();
    }

    /** Tells call control that the gateway itself has turned a request down. */
    void refuse(Step failure, Event why, Situation situation);

    /** Call control has ended the call, and is answered once the serving leg has let go. */
    void awaitServingLeg();

    /** The leg that was serving has let go. */
    void onServingLegGone(Trigger how);

    /** Whether, after the call has ended, its copy must be kept for this leg's sake. */
    boolean lingersFor(Call call);
}
