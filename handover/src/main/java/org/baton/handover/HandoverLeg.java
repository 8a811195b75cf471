package org.baton.handover;

import java.util.function.Consumer;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.baton.rules.Trigger;

/**
 * A leg that can be either end of a handover. Every variant is a pair of these:
 *
 * <pre>
 *                      source       target
 * anchor  basic        RadioLeg     RelayLeg
 *         subsequent   RelayLeg     RadioLeg
 *         third MSC    RelayLeg     RelayLeg
 * relay   basic        AnchorLeg    RadioLeg
 *         subsequent   RadioLeg     AnchorLeg     (a third MSC too)
 * both    local        RadioLeg     RadioLeg
 * </pre>
 */
interface HandoverLeg extends Leg {
    /**
     * As target: asks for resources, and says how long the answer may take.
     *
     * @throws Refusal if the request cannot be made
     */
    void request(Handover handover, Route route);

    /** As target: gives up what {@link #request} asked for. {@code then} hears when the peer has let go. */
    void abandon(Trigger why, Consumer<Trigger> then);

    /**
     * As source: takes what the handover needs from this side, before any target is asked.
     *
     * @throws Refusal if it is not to be had
     */
    default void reserve(Handover handover) {}

    /** As source: the target has queued the request. */
    void queued(Handover handover, Signal indication);

    /**
     * As source: the target is ready, so the mobile can be sent there.
     *
     * @throws Refusal if the acknowledgement lacks what the mobile needs
     */
    void accepted(Handover handover, Signal acknowledge);

    /** As source: there will be no handover, and the call stays. */
    void refused(Handover handover, Trigger why);

    /** As serving leg: like {@link #release(Trigger)}, and {@code then} hears when the peer has let go. */
    default void release(Trigger why, Consumer<Trigger> then) {
        release(why);
        then.accept(why);
    }
}
