package org.baton.gateway.node;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.baton.handover.Core;
import org.baton.handover.Neighbour;
import org.baton.handover.Network.Side;
import org.baton.handover.Peer;
import org.baton.handover.RadioNode;
import org.baton.map.AccessProtocol;
import org.baton.sigtran.sccp.Sccp;
import org.baton.sigtran.sccp.SccpAddress;
import org.jspecify.annotations.Nullable;

/** Turns peers into signalling addresses, and back. An address that no configured peer has gives null. */
final class Addresses {
    /** One side of a radio node's interface, as SCCP sees it. */
    record Relation(RadioNode node, Side side, int local, int remote, int ssn) {}

    private record Ends(int local, int remote, int ssn) {}

    private final NodeSettings settings;
    private final Sccp sccp;
    private final Map<Ends, Relation> byEnds = new HashMap<>();
    private final IdentityHashMap<RadioNode, Relation> radioSides = new IdentityHashMap<>();
    private final IdentityHashMap<RadioNode, Relation> coreSides = new IdentityHashMap<>();
    private final Map<String, Neighbour> byNumber = new HashMap<>();
    private final Map<Integer, List<Neighbour>> byPointCode = new HashMap<>();
    private final IdentityHashMap<Neighbour, org.baton.sigtran.tcap.Peer> dialogueEnds = new IdentityHashMap<>();

    Addresses(NodeSettings settings, Sccp sccp) {
        this.settings = settings;
        this.sccp = sccp;
        Core core = settings.handover().core();
        for (RadioNode node : settings.handover().radioNodes()) {
            int ssn = node.protocol() == AccessProtocol.BSSAP ? SccpAddress.SSN_BSSAP : SccpAddress.SSN_RANAP;
            add(radioSides, new Relation(node, Side.RADIO, settings.pointCode(), node.pointCode(), ssn));
            Integer alias = node.alias();
            if (core != null && alias != null) {
                add(coreSides, new Relation(node, Side.CORE, alias, core.pointCode(), ssn));
            }
        }
        for (Neighbour neighbour : settings.handover().neighbours()) {
            byNumber.put(neighbour.number(), neighbour);
            byPointCode
                    .computeIfAbsent(neighbour.pointCode(), code -> new ArrayList<>())
                    .add(neighbour);
            dialogueEnds.put(
                    neighbour,
                    org.baton.sigtran.tcap.Peer.byGlobalTitle(
                            settings.pointCode(),
                            settings.handover().number(),
                            neighbour.pointCode(),
                            neighbour.number()));
        }
    }

    private void add(IdentityHashMap<RadioNode, Relation> side, Relation relation) {
        side.put(relation.node(), relation);
        byEnds.put(new Ends(relation.local(), relation.remote(), relation.ssn()), relation);
    }

    @Nullable
    Relation relation(RadioNode node, Side side) {
        return (side == Side.RADIO ? radioSides : coreSides).get(node);
    }

    @Nullable
    Relation relation(int local, int remote, int ssn) {
        return byEnds.get(new Ends(local, remote, ssn));
    }

    org.baton.sigtran.tcap.Peer of(Neighbour neighbour) {
        return requireNonNull(dialogueEnds.get(neighbour));
    }

    /** A neighbour's number counts only if it comes from the neighbour's point code, or along a route to it. */
    @Nullable
    Neighbour neighbour(org.baton.sigtran.tcap.Peer from) {
        if (from.localPointCode() != settings.pointCode()) {
            return null;
        }
        String number = from.remoteNumber();
        if (number == null) {
            return neighbour(from.remotePointCode());
        }
        Neighbour named = byNumber.get(number);
        boolean fromThere = named != null
                && (named.pointCode() == from.remotePointCode()
                        || sccp.isRouteTo(from.remoteAddress(), from.remotePointCode()));
        return fromThere ? named : null;
    }

    /** A point code that several neighbours share names none of them. */
    @Nullable
    Neighbour neighbour(int pointCode) {
        List<Neighbour> there = byPointCode.getOrDefault(pointCode, List.of());
        return there.size() == 1 ? there.get(0) : null;
    }

    boolean canReach(Peer peer) {
        if (peer instanceof Neighbour neighbour) {
            int translated = sccp.route(of(neighbour).remoteAddress(), neighbour.pointCode());
            return sccp.isAvailable(neighbour.pointCode(), SccpAddress.SSN_MSC)
                    || sccp.isAvailable(translated, SccpAddress.SSN_MSC);
        }
        if (peer instanceof RadioNode node) {
            return canReach(requireNonNull(radioSides.get(node)));
        }
        return coreSides.isEmpty()
                ? sccp.isAvailable(peer.pointCode(), SccpAddress.SSN_BSSAP)
                : coreSides.values().stream().anyMatch(this::canReach);
    }

    private boolean canReach(Relation relation) {
        return sccp.isAvailable(relation.remote(), relation.ssn());
    }
}
