package org.baton.simulator;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/** What an MSC says to the radio side in one protocol. */
interface MscDialect {
    static MscDialect of(AccessProtocol protocol) {
        return protocol == AccessProtocol.BSSAP ? AMscDialect.INSTANCE : IuMscDialect.INSTANCE;
    }

    Signal downlink(int sapi, Octets layer3);

    Signal commonId(String imsi);

    Signal secure(Keys keys, Profile profile);

    Signal assign(Rab rab, Profile profile, Termination own);

    /** Null where a bearer cannot be released by itself. */
    @Nullable
    Signal release(int rabId);

    /** The HANDOVER REQUEST or RELOCATION REQUEST of the E-interface. */
    Signal request(Attempt attempt, List<Rab> rabs);

    /** The answer to a request for a handover to a cell that the MSC does not know; null if none is wanted. */
    @Nullable
    Signal unknownTarget(Signal required);

    Signal clear();

    Signal reset();

    Signal resetAcknowledge();
}
