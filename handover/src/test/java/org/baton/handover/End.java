package org.baton.handover;

import java.util.ArrayList;
import java.util.List;
import org.baton.rules.Pdu;

/** A peer's end of a connection or a dialogue. A test speaks through it, and reads what it was sent. */
abstract class End {
    final List<Pdu> received = new ArrayList<>();
    final String peer;
    Dialect dialect;
    boolean open = true;

    End(String peer, Dialect dialect) {
        this.peer = peer;
        this.dialect = dialect;
    }

    abstract void say(Pdu pdu);

    /** The names of the messages that have come since this was last asked. */
    List<String> news() {
        List<String> names = received.stream().map(Pdu::name).toList();
        received.clear();
        return names;
    }

    Pdu last() {
        return received.get(received.size() - 1);
    }
}
