package org.baton.sigtran.tcap;

import static org.baton.sigtran.sccp.SccpAddress.SSN_MSC;

import org.baton.sigtran.sccp.GlobalTitle;
import org.baton.sigtran.sccp.SccpAddress;
import org.jspecify.annotations.Nullable;

/**
 * The other end of a dialogue, and the address by which it knows us.
 *
 * @param remotePointCode where messages go while it is available; otherwise, or if it is {@link SccpAddress#ABSENT},
 *     the remote address is translated
 */
public record Peer(int localPointCode, SccpAddress localAddress, int remotePointCode, SccpAddress remoteAddress) {
    /** Between two MSC numbers. */
    public static Peer byGlobalTitle(int localPointCode, String localNumber, int remotePointCode, String remoteNumber) {
        return new Peer(
                localPointCode,
                SccpAddress.ofGlobalTitle(localNumber, SSN_MSC),
                remotePointCode,
                SccpAddress.ofGlobalTitle(remoteNumber, SSN_MSC));
    }

    public static Peer byPointCode(int localPointCode, int remotePointCode) {
        return new Peer(
                localPointCode,
                SccpAddress.ofPointCode(localPointCode, SSN_MSC),
                remotePointCode,
                SccpAddress.ofPointCode(remotePointCode, SSN_MSC));
    }

    /** The digits of the peer's global title, if its address has one. */
    public @Nullable String remoteNumber() {
        GlobalTitle title = remoteAddress.globalTitle();
        return title == null ? null : title.digits();
    }

    Peer at(int pointCode, SccpAddress address) {
        return new Peer(localPointCode, localAddress, pointCode, address);
    }
}
