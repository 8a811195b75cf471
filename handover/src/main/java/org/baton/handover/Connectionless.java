package org.baton.handover;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.handover.Network.Side;
import org.baton.handover.Observer.Fault;
import org.baton.handover.reset.Relation;
import org.baton.handover.reset.Resets;
import org.baton.ranap.CnDomain;
import org.baton.ranap.RanapIe;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;

/**
 * The messages that belong to no call. The gateway takes part in those that reset or block. The others, such as paging
 * and overload, pass between a node and the core as they came, whether they can be read or not.
 */
final class Connectionless {
    private final Msc msc;
    private final Resets resets;

    Connectionless(Msc msc, Resets resets) {
        this.msc = msc;
        this.resets = resets;
    }

    void receive(Relation from, Octets message) {
        Pdu pdu;
        try {
            pdu = Pdu.decode(from.node().protocol(), message);
        } catch (DecodeException e) {
            msc.observer.onFault(0, Fault.MALFORMED, String.valueOf(e.getMessage()));
            pdu = Pdu.damaged(from.node().protocol(), message);
        }
        try {
            if (takes(from, pdu)) {
                return;
            }
        } catch (DecodeException e) {
            msc.observer.onFault(0, Fault.MALFORMED, pdu.name() + ": " + e.getMessage());
        }
        RadioNode node = from.node();
        if (msc.settings.core() != null && node.alias() != null) {
            msc.network.sendUnitdata(node, from.opposite().side(), message);
        } else {
            msc.observer.onFault(0, Fault.UNEXPECTED, pdu.name() + " from " + node.name() + ", which has no core");
        }
    }

    private boolean takes(Relation from, Pdu pdu) {
        // What an RNC says of the packet domain is not about these calls.
        if (pdu.get(RanapIe.CN_DOMAIN_INDICATOR) == CnDomain.PS) {
            return false;
        }
        Step step = msc.rulebook.general().stepOf(Signal.of(pdu));
        if (step == Step.RESET) {
            resets.onReset(from, pdu.octets());
        } else if (step == Step.RESET_ACKNOWLEDGE) {
            resets.onAcknowledge(from);
        } else if (!resets.takes(from, pdu)) {
            if (from.side() == Side.CORE) {
                msc.memory.notePaging(pdu);
            }
            return false;
        }
        return true;
    }
}
