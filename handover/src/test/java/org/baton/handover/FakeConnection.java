package org.baton.handover;

import java.util.List;
import org.baton.base.Octets;
import org.baton.handover.Network.Connection;
import org.baton.rules.Pdu;

final class FakeConnection extends End implements Connection {
    private final List<String> log;
    User user;

    FakeConnection(String peer, Dialect dialect, List<String> log) {
        super(peer, dialect);
        this.log = log;
    }

    @Override
    void say(Pdu pdu) {
        if (open) {
            user.onData(pdu.octets());
        }
    }

    @Override
    public void send(Octets message) {
        received.add(Pdu.damaged(dialect.protocol, message));
        log.add(peer + " " + last().name());
    }

    @Override
    public void release() {
        open = false;
        log.add(peer + " released");
    }

    @Override
    public void drop() {
        open = false;
    }
}
