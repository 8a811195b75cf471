package org.baton.handover.reset;

import java.util.BitSet;
import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.handover.Network;
import org.baton.handover.Observer;
import org.baton.handover.RadioNode;
import org.baton.handover.Settings;

/**
 * What the resets work with.
 *
 * @param blocked the circuits that a BSS has taken out of service, which they keep up to date
 */
public record Surroundings(
        Settings settings,
        Network network,
        Timers timers,
        Observer observer,
        Connections connections,
        Function<RadioNode, BitSet> blocked) {

    boolean hasCore(RadioNode node) {
        return settings.core() != null && node.alias() != null;
    }

    void send(Relation to, Octets unitdata) {
        network.sendUnitdata(to.node(), to.side(), unitdata);
    }
}
