package org.baton.handover;

import java.time.Duration;
import java.util.List;
import org.baton.bssmap.CellIdentifier;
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
     * As target: asks for resources.
     *
     * @throws Refusal if the request cannot be made
     */
    void request(Handover handover);

    /** As target: how long its answer may take. */
    Duration patience();

    /**
     * As target: gives up what {@link #request} asked for.
     *
     * @return false if the peer has yet to let go, which the leg will tell by {@link Call#onLetGo}
     */
    boolean abandon(Trigger why);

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

    /**
     * As serving leg: sends an assignment of these bearers.
     *
     * @throws Refusal if it cannot be sent
     */
    default void assign(Signal assignment, List<Integer> rabIds) {
        send(assignment);
    }

    /** Fills in what this leg's peer may leave out of a cell's identifier. */
    default CellIdentifier complete(CellIdentifier cell) {
        return cell;
    }
}
