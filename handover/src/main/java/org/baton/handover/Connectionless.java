package org.baton.handover;

import org.baton.base.Octets;
import org.baton.handover.Network.Side;
import org.baton.handover.Observer.Fault;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;

/** The messages that belong to no call. Reset ends at the gateway; the others pass between a node and the core. */
final class Connectionless {
    private final Msc msc;
    private final Resets resets;

    Connectionless(Msc msc, Resets resets) {
        this.msc = msc;
        this.resets = resets;
    }

    void receive(RadioNode node, Side from, Octets message) {
        Pdu pdu = Pdu.decode(node.protocol(), message);
        Step step = msc.rulebook.general().stepOf(Signal.of(pdu));
        if (step == Step.RESET) {
            resets.onReset(node, from);
        } else if (step == Step.RESET_ACKNOWLEDGE) {
            resets.onAcknowledge(node, from);
        } else if (msc.settings.core() != null && node.alias() != null) {
            msc.network.sendUnitdata(node, from == Side.RADIO ? Side.CORE : Side.RADIO, message);
        } else {
            msc.observer.onFault(0, Fault.UNEXPECTED, pdu.name() + " from " + node.name() + ", which has no core");
        }
    }
}
