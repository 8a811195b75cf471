package org.baton.simulator.trace;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;
import org.jspecify.annotations.Nullable;

/**
 * Turns transfers into whole, named messages. Give it each transfer once, in order, from one thread. It copes with a
 * recording that starts in mid-call, names what it cannot read "malformed", and forgets the idlest flows when it holds
 * too many.
 */
public final class Dissector {
    private static final int MAX_ENDS = 200_000;

    /** One end of a flow: a local reference, a transaction id or a circuit, and the point that it belongs to. */
    private record End(Flow.Kind kind, int owner, int peer, Object id) {}

    private static final class State {
        final Flow flow;

        @Nullable
        Layer protocol;

        int mapVersion = MapBody.UNKNOWN;
        /** The operations that each point code has invoked, by invoke id. */
        final Map<Integer, Map<Integer, String>> invoked = new HashMap<>(0);

        State(Flow flow) {
            this.flow = flow;
        }
    }

    private final Segments<Transfer> segments = new Segments<>(lost -> {});
    private final Map<End, State> ends = new Recent<>(MAX_ENDS, forgotten -> {});
    private long flows;

    /** The message that this transfer completes; null for an earlier segment, or a user part other than SCCP or ISUP. */
    public @Nullable Message accept(Instant time, Transfer transfer) {
        if (transfer.service() != Transfer.SCCP && transfer.service() != Transfer.ISUP) {
            return null;
        }
        Arrival alone = new Arrival(time, transfer.data(), List.of(transfer));
        Layer layer = transfer.service() == Transfer.SCCP ? Layer.SCCP : Layer.ISUP;
        try {
            return layer == Layer.SCCP ? sccp(alone, transfer) : isup(alone, transfer);
        } catch (DecodeException e) {
            return alone.as(layer, new State(Flow.NONE), Caption.malformed(layer, e));
        }
    }

    private @Nullable Message sccp(Arrival alone, Transfer transfer) {
        SccpMessage message = SccpCodec.decode(transfer.data());
        State state = connection(transfer, message);
        Segments.Whole<Transfer> whole = segments.add(transfer, message, transfer);
        if (whole == null) {
            return null;
        }
        boolean returned = message instanceof SccpMessage.Udts || message instanceof SccpMessage.Xudts;
        if (whole.data().isEmpty() || returned) {
            return alone.as(Layer.SCCP, state, Caption.plain(SccpNames.name(message), SccpNames.cause(message)));
        }
        if (SccpPayload.ssn(message) == SccpAddress.SSN_MANAGEMENT) {
            return alone.as(Layer.SCCP, state, Caption.plain("SCCP management", null));
        }
        if (state.protocol == null) {
            state.protocol = SccpPayload.guess(whole.data());
        }
        Layer layer = state.protocol;
        if (layer == null) {
            return alone.as(Layer.SCCP, state, Caption.plain(SccpNames.name(message) + " with unknown data", null));
        }
        Arrival arrival = new Arrival(alone.time(), whole.data(), whole.parts());
        try {
            return layer == Layer.TCAP
                    ? tcap(arrival, transfer)
                    : arrival.as(layer, state, Caption.access(layer, whole.data()));
        } catch (DecodeException e) {
            return arrival.as(layer, state, Caption.malformed(layer, e));
        }
    }

    private State connection(Transfer transfer, SccpMessage message) {
        State state;
        if (message instanceof SccpMessage.Referenced referenced) {
            state = find(new End(Flow.Kind.CONNECTION, transfer.dpc(), transfer.opc(), referenced.destination()));
            if (message instanceof SccpMessage.Cc cc) {
                ends.put(new End(Flow.Kind.CONNECTION, transfer.opc(), transfer.dpc(), cc.source()), state);
            }
            return state;
        }
        state = message instanceof SccpMessage.Cr cr
                ? open(new End(Flow.Kind.CONNECTION, transfer.opc(), transfer.dpc(), cr.source()))
                : new State(Flow.NONE);
        state.protocol = SccpPayload.addressed(message);
        return state;
    }

    private Message tcap(Arrival arrival, Transfer transfer) {
        TcapMessage message = TcapCodec.decode(arrival.octets());
        State state = dialogue(transfer, message);
        state.mapVersion = MapBody.version(message, state.mapVersion);
        Caption caption = Caption.tcap(message, state.mapVersion, state.invoked.getOrDefault(transfer.dpc(), Map.of()));
        for (Component component : message.components()) {
            if (component instanceof Component.Invoke invoke) {
                state.invoked
                        .computeIfAbsent(transfer.opc(), point -> new HashMap<>())
                        .put(invoke.invokeId(), Caption.operation(invoke, state.mapVersion));
            }
        }
        return arrival.as(Layer.TCAP, state, caption);
    }

    private State dialogue(Transfer transfer, TcapMessage message) {
        if (message instanceof TcapMessage.Begin begin) {
            return open(transaction(transfer.opc(), transfer.dpc(), begin.originatingId()));
        }
        if (message instanceof TcapMessage.Continue next) {
            State state = find(transaction(transfer.dpc(), transfer.opc(), next.destinationId()));
            ends.put(transaction(transfer.opc(), transfer.dpc(), next.originatingId()), state);
            return state;
        }
        if (message instanceof TcapMessage.End end) {
            return find(transaction(transfer.dpc(), transfer.opc(), end.destinationId()));
        }
        return message instanceof TcapMessage.Abort abort
                ? find(transaction(transfer.dpc(), transfer.opc(), abort.destinationId()))
                : new State(Flow.NONE);
    }

    private Message isup(Arrival arrival, Transfer transfer) {
        IsupMessage message = IsupCodec.decode(transfer.data());
        int low = Math.min(transfer.opc(), transfer.dpc());
        End circuit = new End(Flow.Kind.CIRCUIT, low, Math.max(transfer.opc(), transfer.dpc()), message.cic());
        State state = message instanceof IsupMessage.Iam ? open(circuit) : find(circuit);
        Cause cause = message instanceof IsupMessage.Rel rel ? Cause.ofQ850(rel.cause()) : null;
        String name = IsupTree.name(message);
        String label = message instanceof IsupMessage.Other ? name : "ISUP " + name;
        return arrival.as(Layer.ISUP, state, new Caption(name, label, cause, List.of()));
    }

    private static End transaction(int owner, int peer, Octets id) {
        return new End(Flow.Kind.DIALOGUE, owner, peer, id);
    }

    private State find(End end) {
        State state = ends.get(end);
        return state != null ? state : open(end);
    }

    private State open(End end) {
        State state = new State(new Flow(end.kind(), ++flows));
        ends.put(end, state);
        return state;
    }

    private record Arrival(Instant time, Octets octets, List<Transfer> transfers) {
        Message as(Layer layer, State state, Caption caption) {
            Transfer first = transfers.get(0);
            return new Message(
                    time,
                    first.opc(),
                    first.dpc(),
                    state.flow,
                    layer,
                    caption.name(),
                    caption.label(),
                    caption.cause(),
                    caption.pdus(),
                    state.mapVersion,
                    octets,
                    transfers);
        }
    }
}
