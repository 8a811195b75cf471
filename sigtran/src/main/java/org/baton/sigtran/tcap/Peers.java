package org.baton.sigtran.tcap;

import static org.baton.sigtran.sccp.SccpAddress.ABSENT;
import static org.baton.sigtran.sccp.SccpAddress.SSN_MSC;

import java.util.HashMap;
import java.util.Map;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.sigtran.sccp.GlobalTitle;
import org.baton.sigtran.sccp.Sccp;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.Unitdata;
import org.jspecify.annotations.Nullable;

/** Addressing: the way to a peer, whether a message is from it, and one copy of its addresses for all its dialogues. */
final class Peers {
    private static final int SHARED = 4096;

    private final Sccp sccp;
    private final Map<Peer, Peer> shared = new HashMap<>();

    Peers(Sccp sccp) {
        this.sccp = sccp;
    }

    /** The sender of a message. */
    static Peer origin(Unitdata from) {
        SccpAddress own = from.called();
        // The last translation on the way may have changed our address to one that the peer cannot route on.
        if (own.routeOnSsn() && own.globalTitle() != null && !from.calling().routeOnSsn()) {
            own = new SccpAddress(false, own.national(), own.pointCode(), own.ssn(), own.globalTitle());
        }
        return new Peer(from.localPointCode(), own, from.remotePointCode(), from.calling());
    }

    Peer share(Peer peer) {
        Peer known = shared.get(peer);
        if (known != null) {
            return known;
        }
        if (shared.size() == SHARED) {
            shared.clear();
        }
        shared.put(peer, peer);
        return peer;
    }

    /** The peer with the point code that now leads to it, or null if none does. */
    @Nullable
    Peer reach(Peer peer) {
        int pointCode = pointCodeOf(peer);
        return pointCode != ABSENT && sccp.isAvailable(pointCode, SSN_MSC)
                ? share(peer.at(pointCode, peer.remoteAddress()))
                : null;
    }

    boolean send(Peer peer, int sequence, TcapMessage message) {
        Unitdata unitdata = new Unitdata(
                peer.localPointCode(),
                pointCodeOf(peer),
                peer.remoteAddress(),
                peer.localAddress(),
                TcapCodec.encode(message));
        return sccp.sendInSequence(unitdata, sequence);
    }

    boolean isOnTheWayTo(Peer peer, int pointCode) {
        return pointCode == peer.remotePointCode()
                || pointCode == peer.remoteAddress().pointCode()
                || sccp.isRouteTo(peer.remoteAddress(), pointCode);
    }

    /** Tells apart the peers behind one relay. An address may change its form on the way, but not whom it names. */
    static boolean mayBeTheSame(SccpAddress known, SccpAddress calling) {
        GlobalTitle title = known.globalTitle();
        GlobalTitle other = calling.globalTitle();
        if (title != null && other != null) {
            return title.hasSameDigits(other);
        }
        return known.pointCode() == ABSENT || calling.pointCode() == ABSENT || known.pointCode() == calling.pointCode();
    }

    private int pointCodeOf(Peer peer) {
        int usual = peer.remotePointCode();
        return usual != ABSENT && sccp.isAvailable(usual, SSN_MSC) ? usual : sccp.route(peer.remoteAddress(), usual);
    }
}
