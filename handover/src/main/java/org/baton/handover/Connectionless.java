package org.baton.handover;

import org.baton.base.Octets;
import org.baton.handover.Observer.Fault;
import org.baton.ranap.CnDomain;
import org.baton.ranap.RanapIe;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;

/**
 * The messages that belong to no call. The gateway takes part in those that reset or block; the others, such as paging
 * and overload, pass between a node and the core.
 */
final class Connectionless {
    private final Msc msc;
    private final Resets resets;
    private final Resources resources;

    Connectionless(Msc msc, Resets resets, Resources resources) {
        this.msc = msc;
        this.resets = resets;
        this.resources = resources;
    }

    void receive(Relation from, Octets message) {
        Pdu pdu = Pdu.decode(from.node().protocol(), message);
        // What an RNC says of the packet domain is not about these calls.
        if (pdu.get(RanapIe.CN_DOMAIN_INDICATOR) == CnDomain.PS) {
            pass(from, pdu);
            return;
        }
        Step step = msc.rulebook.general().stepOf(Signal.of(pdu));
        ResourceMessage about = ResourceMessage.of(pdu);
        if (step == Step.RESET) {
            resets.onReset(from);
        } else if (step == Step.RESET_ACKNOWLEDGE) {
            resets.onAcknowledge(from);
        } else if (about != null) {
            resources.receive(from, about);
        } else {
            pass(from, pdu);
        }
    }

    private void pass(Relation from, Pdu pdu) {
        if (msc.hasCore(from.node())) {
            msc.send(from.opposite(), pdu.octets());
        } else {
            msc.observer.onFault(
                    0, Fault.UNEXPECTED, pdu.name() + " from " + from.node().name() + ", which has no core");
        }
    }
}
