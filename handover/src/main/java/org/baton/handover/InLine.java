package org.baton.handover;

import org.baton.handover.Network.Connection;
import org.baton.handover.Network.Side;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Signal;

/** How an anchored call begins: a connection from one side, continued to the other by its first message. */
final class InLine {
    private InLine() {}

    static Connection.User open(Msc msc, Core core, RadioNode node, Side from, Connection connection) {
        CoreLeg upstream = new CoreLeg(msc, core, node);
        Call call = upstream.call();
        RadioLeg radio = new RadioLeg(call, node);
        call.serving = radio;
        call.inLine = true;
        ConnectionLeg opener = from == Side.RADIO ? radio : upstream;
        opener.adopt(connection);
        return opener;
    }

    static void receive(Call call, ConnectionLeg from, Signal signal) {
        Leg other = from == call.upstream ? call.serving : call.upstream;
        if (!(call.inLine && other instanceof ConnectionLeg onward && onward.isUnopened())) {
            call.receive(from, signal);
            return;
        }
        call.learn(signal, from == call.upstream ? Direction.DOWNLINK : Direction.UPLINK);
        if (!onward.connect(signal)) {
            call.end(Event.PEER_UNAVAILABLE);
        }
    }
}
