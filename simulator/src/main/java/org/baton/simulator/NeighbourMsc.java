package org.baton.simulator;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.base.NumberPool;
import org.baton.base.Octets;
import org.baton.map.GlobalCellId;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.RncId;
import org.baton.map.tcap.ApplicationContext;
import org.baton.sigtran.SignallingPoint;
import org.baton.sigtran.isup.Circuit;
import org.baton.sigtran.isup.IsupSettings;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.Peer;
import org.jspecify.annotations.Nullable;

/**
 * An MSC on the E-interface, with its radio network and call control inside it. It is the anchor of calls that begin in
 * its cells, and the relay of calls that are handed to them.
 */
public final class NeighbourMsc extends Node {
    private static final int CIRCUITS = 1000;
    private static final int NUMBERS = 10_000;
    private static final int PREFIX_DIGITS = 11;

    final Msc self;
    final Set<MapLeg> legs = new LinkedHashSet<>();
    int version = 3;
    int bearerLimit = 2;
    boolean callsHandoverNumbers;
    int anchored;

    private final List<Msc> peers;
    private final List<Cell> cells;
    private final NumberPool numbers = new NumberPool(NUMBERS, NUMBERS);
    private final Map<String, RelayedCall> awaitingCalls = new HashMap<>();

    NeighbourMsc(Simulation simulation, Site site, Msc self, List<Msc> peers, List<Cell> cells) {
        super(simulation, site, settings(site));
        if (peers.isEmpty() || cells.isEmpty()) {
            throw new IllegalArgumentException(site.name() + " needs a peer and a cell");
        }
        this.self = self;
        this.peers = List.copyOf(peers);
        this.cells = cells;
    }

    private static SignallingPoint.Settings settings(Site site) {
        return SignallingPoint.Settings.DEFAULTS.withIsup(IsupSettings.DEFAULTS.withTrunkGroups(site.peers().stream()
                .map(peer -> new IsupSettings.TrunkGroup(site.pointCode(), peer, 1, CIRCUITS))
                .toList()));
    }

    /** The highest MAP version that it has: 3 unless set. */
    public NeighbourMsc withMapVersion(int highest) {
        if (highest != 2 && highest != 3) {
            throw new IllegalArgumentException("a neighbour speaks MAP version 3 or 2, not " + highest);
        }
        version = highest;
        return this;
    }

    /** Whether, as anchor, it asks for a handover number and calls it, on circuits 1 to 1000. Unless set, it does not. */
    public NeighbourMsc withCircuits(boolean used) {
        callsHandoverNumbers = used;
        return this;
    }

    /** How many bearers a mobile may have at once: 2 unless set. With 1 it has no Multicall. */
    public NeighbourMsc withMulticallLimit(int bearers) {
        bearerLimit = bearers;
        return this;
    }

    /** Forgets every dialogue without a word, as after a crash, and releases their circuits. */
    public void reset() {
        List.copyOf(legs).forEach(MapLeg::forget);
    }

    @Override
    public List<Cell> cells() {
        return cells;
    }

    @Override
    void listen() {
        point.tcap().register(this::onBegin);
        point.isup().register(this::onSeized);
    }

    private void onBegin(Dialogue dialogue) {
        if (dialogue.version() > version) {
            note(true, Observation.CONTEXT_REFUSED);
            dialogue.refuse(ApplicationContext.handoverControl(version));
        } else {
            new RelayedCall(this).adopt(dialogue);
        }
    }

    private void onSeized(Circuit circuit, String digits) {
        note(false, "IAM");
        RelayedCall call = awaitingCalls.get(digits);
        if (call == null) {
            circuit.release(Circuit.UNALLOCATED_NUMBER);
        } else {
            call.onCall(circuit, digits);
        }
    }

    /** A handover number: the start of its own number, and four more digits. */
    @Nullable
    String takeNumber(RelayedCall call) {
        int taken = numbers.take();
        if (taken == NumberPool.NONE) {
            return null;
        }
        String own = self.number();
        String number = own.substring(0, Math.min(own.length(), PREFIX_DIGITS))
                + Integer.toString(taken).substring(1);
        awaitingCalls.put(number, call);
        return number;
    }

    void releaseNumber(String number) {
        awaitingCalls.remove(number);
        numbers.release(NUMBERS + Integer.parseInt(number.substring(number.length() - 4)));
    }

    /** The MSC that serves a cell. One that no simulated node serves is taken to be the first peer's. */
    Msc mscOf(Cell cell) {
        Node server = simulation.serverOf(cell);
        Msc msc = server == null ? null : server.msc();
        return msc != null ? msc : peers.get(0);
    }

    Peer peer(Msc other) {
        return Peer.byGlobalTitle(pointCode(), self.number(), other.pointCode(), other.number());
    }

    /** Which of its cells a prepare operation names. */
    @Nullable
    Cell cellIn(Parameters argument) {
        GlobalCellId gsm = argument.get(Parameter.TARGET_CELL_ID);
        RncId umts = argument.get(Parameter.TARGET_RNC_ID);
        for (Cell cell : cells) {
            if (cell.isUmts()
                    ? new RncId(cell.plmn(), cell.lac(), cell.rnc()).equals(umts)
                    : new GlobalCellId(cell.plmn(), cell.lac(), cell.id()).equals(gsm)) {
                return cell;
            }
        }
        return null;
    }

    @Override
    Channel admit(Mobile mobile, Cell cell, Octets layer3) {
        return new AnchoredCall(this, mobile).begin(cell, layer3);
    }

    @Override
    int subsystem() {
        return SccpAddress.SSN_MSC;
    }

    @Override
    Msc msc() {
        return self;
    }

    @Override
    void count(Map<String, Integer> held) {
        held.put("calls", anchored);
        held.put("legs", legs.size());
        held.put("handover numbers", numbers.inUse());
    }
}
