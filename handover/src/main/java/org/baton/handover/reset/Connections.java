package org.baton.handover.reset;

import java.util.List;
import java.util.function.Predicate;
import org.baton.handover.Peer;
import org.baton.handover.RadioNode;

/** All that the resets know of the calls, and can do to them. Each call draws the consequences of a loss itself. */
public interface Connections {
    /** One of a call's SCCP connections. An identifier that it lacks is negative. */
    interface Entry {
        boolean isOn(Relation relation);

        /** On Iu the Iu signalling connection identifier; on A the call identifier. */
        long identifier();

        long cic();

        /** Whether the node and the core share it, under the same names, and it cannot outlive either. */
        boolean passesThrough();
    }

    boolean anyOn(Relation relation);

    /** Whether every call on the opposite relation ends with a reset of this one. */
    boolean endWith(Relation relation);

    /** Forgets the connections on these relations. False if there were none. */
    boolean drop(List<Relation> relations);

    /** Forgets the connections and dialogues with a peer. False if there were none. */
    boolean dropAllWith(Peer peer);

    /** The connections that match, on either side of the node. */
    List<Entry> find(RadioNode node, Predicate<Entry> which);

    /** Releases connections that {@link #find} has just given. */
    void close(List<Entry> entries);

    /** Runs an event that belongs to no call, so that what goes wrong in it is reported. */
    void guard(Runnable event);
}
