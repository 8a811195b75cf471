package org.baton.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.rules.Event;
import org.baton.rules.Signal;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/**
 * Writes one call's image, which {@link CallReader} reads: its legs, its context, the messages that it holds, and the
 * handover under way. Peers, events and MAP parameters are given by name.
 */
final class CallWriter {
    /** Raise it with any change to what is written, here or by a carrier, and keep reading the old one. */
    static final int VERSION = 1;

    static final List<Class<? extends Leg>> LEGS =
            List.of(CoreLeg.class, AnchorLeg.class, RadioLeg.class, RelayLeg.class);
    static final List<AccessProtocol> PROTOCOLS = List.of(AccessProtocol.BSSAP, AccessProtocol.RANAP);
    static final int NO_LEG = 0xFF;

    private final CallCopies copies;
    private final OctetWriter out = new OctetWriter(384);
    private final List<Leg> legs = new ArrayList<>(3);
    private boolean settled = true;

    CallWriter(CallCopies copies) {
        this.copies = copies;
    }

    /**
     * @param parting the legs that have left the call, and are finishing their release
     * @return false if the call may change outside {@link Msc#guard}
     */
    boolean write(Call call, List<RadioLeg> parting) {
        Handover handover = call.handover;
        add(call.upstream);
        add(call.serving);
        add(handover == null ? null : handover.target);
        parting.forEach(this::add);
        out.u8(VERSION).u8(legs.size());
        for (Leg leg : legs) {
            Packing.choice(out, LEGS, leg.getClass());
            Packing.text(
                    out,
                    leg instanceof ConnectionLeg on
                            ? on.node.name()
                            : leg.peer().name());
            if (leg instanceof ConnectionLeg connection) {
                connectionLeg(connection);
            } else {
                dialogueLeg((DialogueLeg) leg);
            }
        }
        leg(call.serving);
        Packing.u64(out, call.startedAt + copies.epoch);
        Packing.flag(out, call.inLine);
        Packing.flag(out, call.ended);
        Packing.sized(out, call.stored.toOctets());
        traffic(call.traffic);
        Packing.flag(out, handover != null);
        if (handover != null) {
            handover(handover);
        }
        return settled;
    }

    Octets toOctets() {
        return out.toOctets();
    }

    private void add(@Nullable Leg leg) {
        if (leg != null && !legs.contains(leg)) {
            legs.add(leg);
        }
    }

    private void leg(@Nullable Leg leg) {
        out.u8(leg == null ? NO_LEG : legs.indexOf(leg));
    }

    private void connectionLeg(ConnectionLeg leg) {
        Packing.flag(out, leg.connection != null);
        if (leg.connection != null) {
            settled &= copies.sharing.write(out, leg.connection);
        }
        Packing.flag(out, leg.attached);
        Packing.flag(out, leg.guard != null && leg.guard.isRunning());
        Packing.u64(out, leg.identifiers.connection);
        out.u32(leg.identifiers.circuit);
        Terminations held = leg.terminations;
        out.u32(held.circuit).u32(held.connectionId).u8(held.endpoints.length / 2);
        for (int i = 0; i < held.endpoints.length; i += 2) {
            out.u8(held.endpoints[i]).u32(held.endpoints[i + 1]);
        }
        if (leg instanceof RadioLeg radio) {
            listener(radio.onReleased);
        }
    }

    private void dialogueLeg(DialogueLeg leg) {
        Packing.flag(out, leg.isOpen());
        if (leg.dialogue != null && leg.isOpen()) {
            settled &= copies.sharing.write(out, leg.dialogue);
        }
        out.u8(leg.version);
        Packing.choice(out, PROTOCOLS, leg.protocol);
        out.u32(leg.askedId).u32(leg.owedId).u32(leg.endSignalId).u8(leg.lastInvokeId);
        Packing.flag(out, leg.guard != null && leg.guard.isRunning());
        if (leg instanceof AnchorLeg anchor) {
            anchorLeg(anchor);
        } else {
            relayLeg((RelayLeg) leg);
        }
    }

    private void anchorLeg(AnchorLeg leg) {
        Packing.flag(out, leg.numbersWanted);
        Packing.flag(out, leg.mayAskAgain);
        Packing.flag(out, leg.subsequent != null);
        if (leg.subsequent != null) {
            Packing.choice(out, PROTOCOLS, leg.subsequent);
        }
        Packing.flag(out, leg.onCancelled != null);
        listener(leg.onCancelled);
        trigger(leg.ending);
        Packing.flag(out, leg.circuits != null);
        if (leg.circuits != null) {
            Packing.flag(out, leg.circuits.mobileHere);
            out.u8(leg.circuits.slots.size());
            for (IncomingCircuits.Slot slot : leg.circuits.slots) {
                out.u8(slot.rabId).u32(slot.number);
                Packing.flag(out, slot.timer != null);
                circuit(slot.circuit);
            }
        }
    }

    private void relayLeg(RelayLeg leg) {
        out.u8(leg.maxBearers);
        Packing.flag(out, leg.numbersWanted);
        Packing.choice(out, PROTOCOLS, leg.subsequent);
        trigger(leg.withheld);
        Packing.flag(out, leg.circuits != null);
        if (leg.circuits != null) {
            out.u8(leg.circuits.slots.size());
            for (OutgoingCircuits.Slot slot : leg.circuits.slots) {
                out.u8(slot.rabId);
                Packing.flag(out, slot.through);
                circuit(slot.circuit);
            }
        }
    }

    private void circuit(Network.@Nullable Circuit circuit) {
        Packing.flag(out, circuit != null);
        settled &= circuit != null && copies.sharing.write(out, circuit);
    }

    /** Whether anybody waits for the peer to let go. Who that is follows from the leg's place in the call. */
    private void listener(@Nullable Consumer<Trigger> listener) {
        Packing.flag(out, listener != null && listener != Handover.NOBODY);
    }

    private void traffic(Traffic traffic) {
        trigger(traffic.assignment);
        trigger(traffic.securityCommand);
        Packing.flag(out, traffic.interrupted);
        out.u32(traffic.held == null ? 0 : traffic.held.size());
        if (traffic.held != null) {
            traffic.held.forEach(this::trigger);
        }
    }

    private void handover(Handover handover) {
        leg(handover.source);
        trigger(handover.required());
        Packing.flag(out, handover.toUmts);
        List<Route> candidates = new ArrayList<>();
        handover.candidates.forEachRemaining(candidates::add);
        handover.candidates = candidates.iterator();
        out.u16(candidates.size());
        candidates.forEach(this::route);
        Packing.flag(out, handover.route != null);
        if (handover.route != null) {
            route(handover.route);
        }
        leg(handover.target);
        trigger(handover.acknowledge);
        trigger(handover.targetLost);
        Packing.u64(out, handover.startedAt + copies.epoch);
        Packing.u64(out, handover.preparedAt == null ? 0 : handover.preparedAt + copies.epoch);
    }

    private void route(Route route) {
        Packing.text(out, route.peer().name());
        Packing.flag(out, route.target().umts());
        Packing.text(out, route.target().plmn().toString());
        out.u16(route.target().lac()).u16(route.target().id());
    }

    /** 0 for none, 1 for an event, 2 for a message. */
    private void trigger(@Nullable Trigger trigger) {
        if (trigger instanceof Event event) {
            Packing.text(out.u8(1), event.name());
        } else if (trigger instanceof Signal signal) {
            Packing.choice(out.u8(2), PROTOCOLS, signal.pdu().protocol());
            Packing.sized(out, signal.pdu().octets());
            for (Parameter<?> parameter : signal.parameters()) {
                Octets contents = signal.parameters().raw(parameter);
                if (contents != null) {
                    Packing.text(out, parameter.name());
                    Packing.sized(out, contents);
                }
            }
            Packing.text(out, "");
        } else {
            out.u8(0);
        }
    }
}
