package org.baton.simulator;

import java.util.Set;
import java.util.function.Function;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.VirtualNetwork;

/** Joins simulated nodes to a network. */
public interface Wiring {
    /** Gives the node its MTP service, and delivers its traffic to the user that it makes. */
    <U extends MtpUser> U join(Site site, Function<Mtp, U> user);

    static Wiring of(VirtualNetwork network) {
        return new Wiring() {
            @Override
            public <U extends MtpUser> U join(Site site, Function<Mtp, U> user) {
                U made = user.apply(network);
                network.attach(Set.of(site.pointCode()), made);
                return made;
            }
        };
    }
}
