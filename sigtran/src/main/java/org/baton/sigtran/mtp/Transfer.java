package org.baton.sigtran.mtp;

import org.baton.base.Octets;

/**
 * One MTP-TRANSFER: a routing label and a user part's message.
 *
 * @param service the service indicator, {@link #SCCP} or {@link #ISUP}
 * @param sls the link selector; messages that share one stay in order
 */
public record Transfer(int opc, int dpc, int service, int sls, Octets data) {
    public static final int SCCP = 3;
    public static final int ISUP = 5;

    /** Leaves out the data, which may hold a key. */
    @Override
    public String toString() {
        return "Transfer[opc=" + opc + ", dpc=" + dpc + ", service=" + service + ", sls=" + sls + ", " + data.length()
                + " octets]";
    }
}
