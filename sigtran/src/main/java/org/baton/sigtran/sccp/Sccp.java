package org.baton.sigtran.sccp;

import java.util.Set;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.sigtran.Faults;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpMessage.Addressed;
import org.baton.sigtran.sccp.SccpMessage.Cr;
import org.baton.sigtran.sccp.SccpMessage.Referenced;
import org.baton.sigtran.sccp.SccpMessage.Udt;
import org.baton.sigtran.sccp.SccpMessage.Udts;
import org.baton.sigtran.sccp.SccpMessage.Xudt;
import org.baton.sigtran.sccp.SccpMessage.Xudts;
import org.jspecify.annotations.Nullable;

/** The SCCP of one node, which may have several point codes: its services, and routing control (Q.714 2). */
public final class Sccp implements MtpUser {
    private final Set<Integer> pointCodes;
    private final Network network;
    private final Routes routes;
    private final Segmenter segmenter;
    private final Reassembler reassembler;
    private final Subsystems subsystems;
    final Connections connections;

    public Sccp(Set<Integer> pointCodes, SccpSettings settings, Mtp mtp, Timers timers, Faults faults) {
        this.pointCodes = Set.copyOf(pointCodes);
        network = new Network(mtp, timers, faults);
        routes = new Routes(mtp, settings);
        segmenter = new Segmenter(network, settings.references());
        reassembler = new Reassembler(network, settings, this::giveBack);
        subsystems = new Subsystems(network, segmenter, settings, this.pointCodes);
        connections = new Connections(network, settings);
    }

    /** One user may take several numbers; it then hears of each pause and resume once. */
    public void register(int ssn, SccpUser user) {
        subsystems.register(ssn, user);
    }

    /**
     * Asks the subsystem of the same number at a remote point for a connection.
     *
     * @param data the first message, or empty. If it is too long for the CR, it follows the CC.
     * @return null if the request could not be sent, and the listener then hears nothing
     */
    public @Nullable Connection connect(
            int localPointCode, int remotePointCode, int ssn, Octets data, ConnectionListener listener) {
        return isAllowed(remotePointCode, ssn)
                ? connections.connect(localPointCode, remotePointCode, ssn, data, listener)
                : null;
    }

    /** Sends in class 0, with no return on error, as A and Iu do. False if the message is lost. */
    public boolean send(Unitdata unitdata) {
        return send(unitdata, 0, 0);
    }

    /** Sends in class 1, with return on error. Messages of one {@code sequence} keep their order. */
    public boolean sendInSequence(Unitdata unitdata, int sequence) {
        return send(unitdata, 1 | SccpMessage.RETURN_ON_ERROR, sequence);
    }

    /** Where an address leads: by its global title if it routes on one, else its point code, else {@code fallback}. */
    public int route(SccpAddress address, int fallback) {
        int pointCode = routes.pointCodeOf(address);
        return pointCode == SccpAddress.ABSENT ? fallback : pointCode;
    }

    /** Whether a point code is one of the routes to an address's global title. */
    public boolean isRouteTo(SccpAddress address, int pointCode) {
        return routes.leadsTo(address, pointCode);
    }

    /** Whether the point can be reached, and has not said that the subsystem is prohibited. */
    public boolean isAvailable(int pointCode, int ssn) {
        return network.mtp().isAvailable(pointCode) && !subsystems.isProhibited(pointCode, ssn);
    }

    /** How many local references are in use, those that wait for an RLC or a late CC included. */
    public int connections() {
        return connections.count();
    }

    public int reassemblies() {
        return reassembler.count();
    }

    @Override
    public void onTransfer(Transfer transfer) {
        SccpMessage message;
        try {
            message = SccpCodec.decode(transfer.data());
        } catch (DecodeException e) {
            network.report(Kind.MALFORMED, "from " + transfer.opc() + ": " + e.getMessage());
            return;
        }
        if (message instanceof Referenced referenced) {
            connections.onMessage(transfer, referenced);
        } else if (message instanceof Cr cr) {
            connections.onRequest(transfer, cr, subsystems.user(cr.called().ssn()));
        } else if (message instanceof Addressed addressed && !passOn(transfer, addressed)) {
            deliver(transfer, addressed);
        }
    }

    @Override
    public void onResume(int pointCode) {
        subsystems.onPointCode(pointCode, true);
    }

    @Override
    public void onPause(int pointCode) {
        subsystems.onPointCode(pointCode, false);
    }

    private boolean send(Unitdata unitdata, int protocolClass, int sequence) {
        return isAllowed(unitdata.remotePointCode(), unitdata.called().ssn())
                && segmenter.send(unitdata, protocolClass, sequence);
    }

    private boolean isAllowed(int pointCode, int ssn) {
        if (subsystems.isProhibited(pointCode, ssn)) {
            network.report(Kind.UNDELIVERABLE, "subsystem " + ssn + " at " + pointCode + " is prohibited");
            return false;
        }
        return true;
    }

    private void deliver(Transfer from, Addressed message) {
        SccpUser user = subsystems.user(message.called().ssn());
        if (user == null) {
            reject(
                    from,
                    message,
                    Causes.RETURN_UNEQUIPPED_USER,
                    "no subsystem " + message.called().ssn());
            return;
        }
        Octets data = message instanceof Xudt xudt ? reassembler.add(from, xudt) : message.data();
        if (data == null) {
            return;
        }
        Unitdata unitdata = new Unitdata(from.dpc(), from.opc(), message.called(), message.calling(), data);
        if (message instanceof Udts udts) {
            onReturned(user, unitdata, udts.cause());
        } else if (message instanceof Xudts xudts) {
            onReturned(user, unitdata, xudts.cause());
        } else {
            user.onUnitdata(unitdata);
        }
    }

    private void onReturned(SccpUser user, Unitdata returned, int cause) {
        network.report(Kind.UNDELIVERABLE, returned.remotePointCode() + " returned a message with cause " + cause);
        user.onReturned(returned, cause);
    }

    /** Deals with a message whose global title is not ours. False if it is ours. */
    private boolean passOn(Transfer from, Addressed message) {
        GlobalTitle title = message.called().globalTitle();
        if (message.called().routeOnSsn() || title == null || routes.isOwn(title)) {
            return false;
        }
        int next = routes.translate(title);
        if (pointCodes.contains(next)) {
            return false;
        }
        SccpMessage onward = afterHop(message);
        // A UDT has no hop counter, so sending it back the way it came would start an endless loop.
        if (next == SccpAddress.ABSENT || next == from.opc()) {
            reject(from, message, Causes.RETURN_NO_TRANSLATION, "no route to " + title.digits());
        } else if (onward == null) {
            reject(from, message, Causes.RETURN_HOP_COUNTER, "its hop counter ran out");
        } else if (!isEncodable(message) || !network.send(from.dpc(), next, from.sls(), onward)) {
            reject(from, message, Causes.RETURN_MTP_FAILURE, "it could not be passed on to " + next);
        }
        return true;
    }

    private static @Nullable SccpMessage afterHop(Addressed message) {
        if (message instanceof Xudt m) {
            return m.hopCounter() <= 1
                    ? null
                    : new Xudt(m.protocolClass(), m.hopCounter() - 1, m.called(), m.calling(), m.data(), m.optional());
        }
        if (message instanceof Xudts m) {
            return m.hopCounter() <= 1
                    ? null
                    : new Xudts(m.cause(), m.hopCounter() - 1, m.called(), m.calling(), m.data(), m.optional());
        }
        return message;
    }

    private void reject(Transfer from, Addressed message, int cause, String reason) {
        network.report(Kind.UNDELIVERABLE, message, from.opc(), reason);
        giveBack(from, message, cause);
    }

    /** Q.714 4.2. A service message is never returned in its turn. */
    private void giveBack(Transfer from, Addressed message, int cause) {
        if (!isEncodable(message)) {
            return;
        }
        SccpAddress origin = message.calling();
        SccpAddress unreached = message.called();
        if (message instanceof Udt m && (m.protocolClass() & SccpMessage.RETURN_ON_ERROR) != 0) {
            network.answer(from, new Udts(cause, origin, unreached, m.data()));
        } else if (message instanceof Xudt m && (m.protocolClass() & SccpMessage.RETURN_ON_ERROR) != 0) {
            network.answer(from, new Xudts(cause, Segmenter.HOPS, origin, unreached, m.data(), m.optional()));
        }
    }

    /** A peer that orders or overlaps the parts in its own way can pack in more than our pointers reach. */
    private static boolean isEncodable(Addressed message) {
        OptionalPart optional = message instanceof Xudt xudt
                ? xudt.optional()
                : message instanceof Xudts xudts ? xudts.optional() : OptionalPart.NONE;
        int addresses = message.called().length() + message.calling().length();
        return 4
                        + addresses
                        + (optional.parameters().isEmpty() ? 0 : message.data().length())
                <= 0xFF;
    }
}
