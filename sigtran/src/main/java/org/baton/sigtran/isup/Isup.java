package org.baton.sigtran.isup;

import java.util.HashMap;
import java.util.Map;
import org.baton.base.DecodeException;
import org.baton.base.Timers;
import org.baton.sigtran.Faults;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.isup.IsupSettings.TrunkGroup;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** The ISDN user part of one node. Calls outlast the loss of a link: whether they should is for the user to decide. */
public final class Isup {
    static final String LAYER = "isup";

    private final Faults faults;
    final Map<Integer, Trunk> trunks = new HashMap<>();
    private IsupUser user = (circuit, called) -> circuit.release(Circuit.UNALLOCATED_NUMBER);

    public Isup(IsupSettings settings, Mtp mtp, Timers timers, Faults faults) {
        this.faults = faults;
        for (TrunkGroup group : settings.trunkGroups()) {
            trunks.computeIfAbsent(
                            group.peerPointCode(), peer -> new Trunk(group, settings.timeouts(), mtp, timers, faults))
                    .equip(group);
        }
    }

    /** Until a user is registered, incoming calls are refused. */
    public void register(IsupUser user) {
        this.user = user;
    }

    /**
     * Calls an international number over a circuit to a peer.
     *
     * @return null if no circuit is free or the IAM could not be sent, and the listener then hears nothing
     */
    public @Nullable Circuit seize(int peerPointCode, String calledDigits, Medium medium, CircuitListener listener) {
        Trunk trunk = trunks.get(peerPointCode);
        if (trunk == null) {
            faults.report(LAYER, Kind.UNKNOWN_PEER, "there is no trunk group to " + peerPointCode);
            return null;
        }
        if (!IsupCodec.isNumber(calledDigits)) {
            faults.report(LAYER, Kind.MALFORMED, "the number to call at " + peerPointCode + " is not one of digits");
            return null;
        }
        Circuit circuit = new Circuit(trunk);
        return circuit.seize(calledDigits, medium, listener) ? circuit : null;
    }

    /** How many circuits are not idle, those that wait for an RLC included. */
    public int circuits() {
        int count = 0;
        for (Trunk trunk : trunks.values()) {
            count += trunk.count();
        }
        return count;
    }

    public void onTransfer(Transfer transfer) {
        Trunk trunk = trunks.get(transfer.opc());
        if (trunk == null || trunk.local != transfer.dpc()) {
            faults.report(LAYER, Kind.UNKNOWN_PEER, "no trunk group joins " + transfer.opc() + " to " + transfer.dpc());
            return;
        }
        IsupMessage message;
        try {
            message = IsupCodec.decode(transfer.data());
        } catch (DecodeException e) {
            faults.report(LAYER, Kind.MALFORMED, "from " + transfer.opc() + ": " + e.getMessage());
            return;
        }
        trunk.receive(message, user);
    }
}
