package org.baton.simulator;

import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/** What joins a radio channel to its MSC: an SCCP connection, a MAP dialogue, or the inside of a neighbour. */
interface Carrier {
    void send(Signal signal);

    /** The protocol in which a handover from here is asked for. */
    AccessProtocol protocolOf(Cell from, Cell to);

    void require(Attempt attempt);

    Termination termination();

    /** Takes the terrestrial side of a request, or says why it cannot. */
    RadioDialect.@Nullable Objection connect(Demand demand);

    /** Answers the open request below the access protocol, or else just ends. */
    void fail(Answer answer);

    /** Ends without the MSC's word. */
    void abort();
}
