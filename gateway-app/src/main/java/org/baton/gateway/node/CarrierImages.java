package org.baton.gateway.node;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.handover.Network;
import org.baton.handover.RadioNode;
import org.baton.handover.Sharing;
import org.baton.sigtran.SignallingPoint;
import org.baton.sigtran.isup.Circuit;
import org.baton.sigtran.isup.CircuitImage;
import org.baton.sigtran.sccp.ConnectionImage;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.DialogueImage;

/** Copies what lies below a call's legs, and joins it to new legs. */
public final class CarrierImages implements Sharing {
    private final SignallingPoint point;
    private final BiConsumer<RadioNode, Network.Side> resets;

    /** @param resets takes each proposal of a RESET */
    public CarrierImages(GatewayNode node, BiConsumer<RadioNode, Network.Side> resets) {
        this.point = node.point;
        this.resets = resets;
    }

    public SignallingPoint point() {
        return point;
    }

    @Override
    public boolean write(OctetWriter out, Network.Connection carrier) {
        ConnectionImage.write(out, requireNonNull(((ConnectionCarrier) carrier).connection));
        return isSettled(carrier);
    }

    @Override
    public boolean write(OctetWriter out, Network.Dialogue carrier) {
        Dialogue dialogue = requireNonNull(((DialogueCarrier) carrier).dialogue);
        DialogueImage.write(out, dialogue);
        return DialogueImage.isSettled(dialogue);
    }

    @Override
    public boolean write(OctetWriter out, Network.Circuit carrier) {
        Circuit circuit = requireNonNull(((CircuitCarrier) carrier).circuit);
        CircuitImage.write(out, circuit);
        return CircuitImage.isSettled(circuit);
    }

    @Override
    public Network.Connection readConnection(OctetReader in, Network.Connection.User user) {
        ConnectionCarrier carrier = new ConnectionCarrier();
        carrier.user = user;
        carrier.connection = ConnectionImage.read(in, point.sccp(), carrier);
        return carrier;
    }

    @Override
    public Network.Dialogue readDialogue(OctetReader in, Network.Dialogue.User user) {
        DialogueCarrier carrier = new DialogueCarrier();
        carrier.user = user;
        carrier.dialogue = DialogueImage.read(in, point.tcap(), carrier);
        return carrier;
    }

    @Override
    public Network.Circuit readCircuit(OctetReader in, Network.Circuit.User user) {
        CircuitCarrier carrier = new CircuitCarrier();
        carrier.user = user;
        carrier.circuit = CircuitImage.read(in, point.isup(), carrier);
        return carrier;
    }

    @Override
    public boolean isSettled(Network.Connection carrier) {
        return ConnectionImage.isSettled(requireNonNull(((ConnectionCarrier) carrier).connection));
    }

    @Override
    public void proposeReset(RadioNode node, Network.Side side) {
        resets.accept(node, side);
    }
}
