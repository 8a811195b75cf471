package org.baton.sigtran.sccp;

import org.baton.base.Octets;

/**
 * A whole connectionless message, however many segments it takes.
 *
 * @param localPointCode ours: where it arrived, or where it leaves from
 * @param remotePointCode the adjacent end in the routing label: where it came from, or where it goes
 */
public record Unitdata(int localPointCode, int remotePointCode, SccpAddress called, SccpAddress calling, Octets data) {
    /** Between two subsystems of the same number, addressed by point code, as on A and Iu. */
    public static Unitdata between(int localPointCode, int remotePointCode, int ssn, Octets data) {
        SccpAddress called = SccpAddress.ofPointCode(remotePointCode, ssn);
        return new Unitdata(
                localPointCode, remotePointCode, called, SccpAddress.ofPointCode(localPointCode, ssn), data);
    }

    /** The answer to a message that arrived: back the way it came. */
    public Unitdata reply(Octets answer) {
        return new Unitdata(localPointCode, remotePointCode, /* called= */ calling, /* calling= */ called, answer);
    }

    /** Leaves out the data, which may hold a key. */
    @Override
    public String toString() {
        return "Unitdata[local=" + localPointCode + ", remote=" + remotePointCode + ", called=" + called + ", calling="
                + calling + ", " + data.length() + " octets]";
    }
}
