package org.baton.sigtran.link;

import org.baton.sigtran.mtp.Transfer;

/** One way to some destinations: an application server of a listening link, or a connecting link. */
interface Route {
    /** Sends a transfer; {@code share} is what is left of the SLS for choosing among associations. */
    boolean send(Transfer transfer, int share);
}
