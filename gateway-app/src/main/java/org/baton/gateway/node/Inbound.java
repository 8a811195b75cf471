package org.baton.gateway.node;

import org.baton.base.Octets;
import org.baton.gateway.node.Addresses.Relation;
import org.baton.handover.HandoverControl;
import org.baton.handover.Neighbour;
import org.baton.handover.Network;
import org.baton.map.tcap.MapRefusal;
import org.baton.sigtran.Faults;
import org.baton.sigtran.isup.Circuit;
import org.baton.sigtran.isup.IsupUser;
import org.baton.sigtran.sccp.Connection;
import org.baton.sigtran.sccp.SccpUser;
import org.baton.sigtran.sccp.Unitdata;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.TcapUser;
import org.jspecify.annotations.Nullable;

/** What peers begin. Configured peers reach the state machines; any other is refused in its own protocol. */
final class Inbound implements SccpUser, TcapUser, IsupUser {
    private final Addresses addresses;
    private final HandoverControl control;
    private final Availability availability;
    private final Faults faults;

    Inbound(Addresses addresses, HandoverControl control, Availability availability, Faults faults) {
        this.addresses = addresses;
        this.control = control;
        this.availability = availability;
        this.faults = faults;
    }

    @Override
    public void onUnitdata(Unitdata unitdata) {
        Relation relation = relation(
                unitdata.localPointCode(),
                unitdata.remotePointCode(),
                unitdata.called().ssn());
        if (relation != null) {
            control.onUnitdata(relation.node(), relation.side(), unitdata.data());
        }
    }

    @Override
    public void onConnect(Connection connection, Octets data) {
        Relation relation = relation(connection.localPointCode(), connection.remotePointCode(), connection.ssn());
        ConnectionCarrier carrier = new ConnectionCarrier();
        carrier.connection = connection;
        Network.Connection.User user =
                relation == null ? null : control.onConnection(relation.node(), relation.side(), carrier, data);
        if (user == null) {
            connection.release();
            return;
        }
        carrier.user = user;
        if (!connection.accept(carrier)) {
            user.onReleased();
        } else if (!data.isEmpty()) {
            user.onData(data);
        }
    }

    private @Nullable Relation relation(int local, int remote, int ssn) {
        Relation relation = addresses.relation(local, remote, ssn);
        if (relation == null) {
            stranger("sccp", "no peer at point code " + remote + " uses subsystem " + ssn + " at " + local);
        }
        return relation;
    }

    @Override
    public boolean isOverloaded() {
        return control.isOverloaded();
    }

    /** TCAP has already refused every context but handoverControl in versions 3 and 2. */
    @Override
    public void onBegin(Dialogue dialogue) {
        Neighbour neighbour = addresses.neighbour(dialogue.peer());
        if (neighbour == null) {
            String number = dialogue.peer().remoteNumber();
            stranger(
                    "tcap",
                    "no neighbour " + (number == null ? "" : "with the number " + number + " ")
                            + "is reached through point code " + dialogue.peer().remotePointCode());
            dialogue.refuse(MapRefusal.NO_REASON_GIVEN);
            return;
        }
        DialogueCarrier carrier = new DialogueCarrier();
        carrier.dialogue = dialogue;
        carrier.user = control.onDialogue(neighbour, dialogue.version(), carrier);
        dialogue.accept(carrier);
    }

    @Override
    public void onSeized(Circuit circuit, String calledDigits) {
        Neighbour neighbour = addresses.neighbour(circuit.peerPointCode());
        CircuitCarrier carrier = new CircuitCarrier();
        carrier.circuit = circuit;
        circuit.accept(carrier);
        carrier.user = neighbour == null ? null : control.onCircuit(neighbour, calledDigits, carrier);
        if (carrier.user == null) {
            circuit.release(Circuit.UNALLOCATED_NUMBER);
        }
    }

    private void stranger(String layer, String detail) {
        faults.report(layer, Faults.Kind.UNKNOWN_PEER, detail);
    }

    @Override
    public void onResume(int pointCode) {
        availability.review();
    }

    @Override
    public void onPause(int pointCode) {
        availability.review();
    }

    @Override
    public void onSubsystem(int pointCode, int ssn, boolean allowed) {
        availability.review();
    }

    @Override
    public void onAvailability(int pointCode, boolean available) {
        availability.review();
    }
}
