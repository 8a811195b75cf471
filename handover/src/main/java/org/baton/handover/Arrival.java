package org.baton.handover;

import org.baton.handover.HandoverRecord.Kind;
import org.baton.handover.HandoverRecord.Variant;
import org.baton.map.AccessProtocol;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Step;
import org.baton.rules.Target;

/** What follows when the mobile has reached its target: the legs change places, and those who must know are told. */
final class Arrival {
    private Arrival() {}

    static void complete(
            Call call, Handover handover, HandoverLeg leg, Target target, Signal acknowledge, Signal complete) {
        HandoverLeg old = call.serving;
        Situation beforeMove = call.situation(call.upstream);
        call.serving = leg;
        call.inLine = false;
        call.stored = call.stored.withCell(target.identifier());
        call.learn(acknowledge, Direction.UPLINK);
        call.learn(complete, Direction.UPLINK);

        if (old == null) {
            ((AnchorLeg) call.upstream).completed(handover, complete);
        } else {
            old.release(complete);
            // Bearers that the target did not take are gone, and their calls must be cleared.
            call.tell(Step.BEARER_RELEASE_REQUEST, acknowledge, beforeMove, call.upstream);
            report(call, handover, leg);
        }
        call.trimBearers();
        if (leg instanceof RadioLeg) {
            call.tell(Step.LOCATION_CONTROL, orderFor(call), leg);
        } else {
            call.tell(Step.LOCATION_CONTROL, Event.NEW_LEG, leg);
        }
    }

    /** BSSAP has no way to ask for location reports, so they are ordered for it (TS 23.009 8.2). */
    private static Event orderFor(Call call) {
        return call.upstream.protocol() == AccessProtocol.BSSAP ? Event.NEW_LEG_BELOW_BSSAP : Event.NEW_LEG;
    }

    private static void report(Call call, Handover handover, HandoverLeg leg) {
        boolean wanted = call.upstream.peer() instanceof Core core
                ? core.reportHandovers()
                : handover.variant() == Variant.LOCAL;
        if (!wanted) {
            return;
        }
        // A relay reports in RANAP only a relocation on a RANAP dialogue (TS 23.009 8.3).
        AccessProtocol protocol = call.role() == Role.RELAY && handover.kind() != Kind.UMTS_TO_UMTS
                ? AccessProtocol.BSSAP
                : call.upstream.protocol();
        if (protocol == AccessProtocol.RANAP && leg.protocol() == AccessProtocol.RANAP) {
            // Only the new RNC knows the service area; its report goes upstream like any other.
            call.tell(Step.LOCATION_CONTROL, Event.LOCATION_WANTED, leg);
        } else {
            call.tell(
                    Step.PERFORMED,
                    handover.required(),
                    call.situation(call.upstream).in(protocol),
                    call.upstream);
        }
    }
}
