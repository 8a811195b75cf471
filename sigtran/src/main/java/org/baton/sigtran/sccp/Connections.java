package org.baton.sigtran.sccp;

import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpMessage.Cc;
import org.baton.sigtran.sccp.SccpMessage.Cr;
import org.baton.sigtran.sccp.SccpMessage.Cref;
import org.baton.sigtran.sccp.SccpMessage.Err;
import org.baton.sigtran.sccp.SccpMessage.Referenced;
import org.baton.sigtran.sccp.SccpMessage.Rlc;
import org.baton.sigtran.sccp.SccpMessage.Rlsd;
import org.jspecify.annotations.Nullable;

/** The connections by local reference, and the answers to messages that belong to none (Q.714 3.8.3, annex B). */
final class Connections {
    final Network network;
    final SccpSettings.Timeouts timeouts;
    final SccpSettings.Limits limits;
    final int releaseRepeats;

    final ReferenceTable<Connection> byReference;

    Connections(Network network, SccpSettings settings) {
        this.network = network;
        timeouts = settings.timeouts();
        limits = settings.limits();
        releaseRepeats = (int) timeouts.releaseInterval().dividedBy(timeouts.release());
        byReference = new ReferenceTable<>(settings.references(), limits.connections());
    }

    int count() {
        return byReference.size();
    }

    @Nullable
    Connection connect(int local, int remote, int ssn, Octets data, ConnectionListener listener) {
        Connection connection = create(local, remote, ssn);
        return connection != null && connection.request(data, listener) ? connection : null;
    }

    void onRequest(Transfer from, Cr cr, @Nullable SccpUser user) {
        int protocolClass = cr.protocolClass() & 0xF;
        if (user == null) {
            network.report(
                    Kind.UNKNOWN_PEER,
                    cr,
                    from.opc(),
                    "no subsystem " + cr.called().ssn());
            refuse(from, cr, Causes.REFUSAL_UNEQUIPPED_USER);
            return;
        }
        // Class 3 is negotiated down to 2 (Q.714 3.1.3).
        if (protocolClass != 2 && protocolClass != 3) {
            network.report(Kind.UNEXPECTED, cr, from.opc(), "protocol class " + protocolClass);
            refuse(from, cr, Causes.REFUSAL_QOS_NON_TRANSIENT);
            return;
        }
        Connection connection = create(from.dpc(), from.opc(), cr.called().ssn());
        if (connection == null) {
            refuse(from, cr, Causes.REFUSAL_QOS_TRANSIENT);
            return;
        }
        connection.offer(cr.source());
        user.onConnect(connection, cr.optional().data());
    }

    void onMessage(Transfer from, Referenced message) {
        Connection connection = byReference.get(message.destination());
        if (connection == null) {
            // When two releases cross, each RLC finds its connection gone, and nobody is at fault.
            if (!(message instanceof Rlc)) {
                network.report(Kind.UNEXPECTED, message, from.opc(), "no connection " + message.destination());
            }
            if (message instanceof Rlsd rlsd) {
                network.answer(from, new Rlc(/* destination= */ rlsd.source(), /* source= */ rlsd.destination()));
            } else if (message instanceof Cc cc) {
                network.answer(from, new Err(cc.source(), Causes.ERROR_UNASSIGNED_DESTINATION));
            }
        } else if (connection.remotePointCode() != from.opc()) {
            network.report(Kind.UNKNOWN_PEER, message, from.opc(), "it is not the connection's peer");
            if (message instanceof Rlsd rlsd) {
                network.answer(from, new Err(rlsd.source(), Causes.ERROR_POINT_CODE_MISMATCH));
            }
        } else {
            connection.receive(message);
        }
    }

    boolean fits(Octets data) {
        if (data.isEmpty() || data.length() > limits.messageOctets()) {
            network.report(Kind.LIMIT, "a connection cannot carry a message of " + data.length() + " octets");
            return false;
        }
        return true;
    }

    void remove(Connection connection) {
        byReference.remove(connection.localReference());
    }

    private void refuse(Transfer from, Cr cr, int cause) {
        network.answer(from, new Cref(cr.source(), cause, OptionalPart.NONE));
    }

    private @Nullable Connection create(int local, int remote, int ssn) {
        Connection connection = byReference.add(reference -> new Connection(this, local, remote, ssn, reference));
        if (connection == null) {
            network.report(Kind.LIMIT, "no room for a connection with " + remote + ": " + count() + " are in use");
        }
        return connection;
    }
}
