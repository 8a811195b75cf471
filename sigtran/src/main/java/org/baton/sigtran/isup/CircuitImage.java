package org.baton.sigtran.isup;

import java.time.Duration;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.sigtran.isup.Circuit.State;
import org.baton.sigtran.isup.IsupMessage.Iam;

/** A call on a circuit as octets, from which another node can carry it on. Its timer starts afresh there. */
public final class CircuitImage {
    /** An idle one was reset, and its listener has yet to hear of that. */
    private static final List<State> STATES =
            List.of(State.IAM_SENT, State.ACM_RECEIVED, State.IAM_RECEIVED, State.ACM_SENT, State.ANSWERED, State.IDLE);

    private CircuitImage() {}

    /** False while the call is being set up. */
    public static boolean isSettled(Circuit circuit) {
        return circuit.state == State.ANSWERED;
    }

    /** Of a call whose listener has neither released it nor heard of its release. */
    public static void write(OctetWriter out, Circuit circuit) {
        Packing.choice(out, STATES, circuit.state);
        out.u16(circuit.peerPointCode()).u16(circuit.cic());
        Packing.sized(out, circuit.request == null ? Octets.EMPTY : IsupCodec.encode(circuit.request));
    }

    public static Circuit read(OctetReader in, Isup isup, CircuitListener listener) {
        State state = Packing.choice(in, STATES);
        int peer = in.u16();
        int cic = in.u16();
        Octets request = Packing.sized(in);
        Trunk trunk = isup.trunks.get(peer);
        if (trunk == null || !trunk.equipped.get(cic) || (state != State.IDLE && trunk.busy.containsKey(cic))) {
            throw in.fault("circuit " + cic + " to " + peer + " is not equipped, or in use");
        }
        Circuit circuit = new Circuit(trunk);
        circuit.request = !request.isEmpty() && IsupCodec.decode(request) instanceof Iam iam ? iam : null;
        circuit.listener = listener;
        if (state != State.IDLE) {
            circuit.occupy(cic, state);
        }
        switch (state) {
            case IAM_SENT, IAM_RECEIVED -> circuit.timer.start(trunk.timeouts.t7());
            case ACM_RECEIVED -> circuit.timer.start(trunk.timeouts.t9());
            case IDLE -> circuit.timer.start(Duration.ZERO);
            default -> {}
        }
        return circuit;
    }
}
