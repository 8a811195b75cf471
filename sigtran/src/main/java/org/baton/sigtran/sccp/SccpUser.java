package org.baton.sigtran.sccp;

import org.baton.base.Octets;

/** A local subsystem. It serves its number at every local point code. */
public interface SccpUser {
    void onUnitdata(Unitdata unitdata);

    /**
     * A peer asks for a connection. Call {@link Connection#accept} or {@link Connection#release}, now or within
     * T(conn est).
     *
     * @param data empty if the request carried none
     */
    default void onConnect(Connection connection, Octets data) {
        connection.release();
    }

    /**
     * A message of ours came back.
     *
     * @param returned its called address is ours, and its data may be the first segment only
     * @param cause the return cause of Q.713 3.12
     */
    default void onReturned(Unitdata returned, int cause) {}

    default void onResume(int pointCode) {}

    /** A point code cannot be reached. Its connections stay: whether they should is for the user to decide. */
    default void onPause(int pointCode) {}

    /** The subsystem of this user's number at a remote point was prohibited, or is allowed again. */
    default void onSubsystem(int pointCode, int ssn, boolean allowed) {}
}
