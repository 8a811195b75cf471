package org.baton.handover.reset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.BssmapBuilder;
import org.baton.bssmap.Cause;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.handover.Range;
import org.baton.ranap.Criticality;
import org.baton.ranap.Extensions;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.ResetResourceItem;
import org.baton.rules.Pdu;
import org.jspecify.annotations.Nullable;

/**
 * A connectionless message about some of a relation's connections or circuits, or the acknowledgement of one.
 *
 * @param ids what it names, in its own order
 */
record ResourceMessage(Procedure procedure, boolean isAcknowledge, List<Range> ids, Pdu pdu) {
    /** The circuits that one group message can span (TS 48.008 3.2.2.31). */
    static final int GROUP = 256;

    /** The items that one RESET RESOURCE can hold (TS 25.413 9.1.44). */
    private static final int MAX_ITEMS = 250;

    enum Effect {
        RESET_CONNECTION,
        RESET_CIRCUIT,
        BLOCK,
        UNBLOCK
    }

    /** TS 25.413 8.29; TS 48.008 3.1.2, 3.1.4.2, 3.1.4.3 and 3.1.19.6. */
    enum Procedure {
        RESET_RESOURCE(Effect.RESET_CONNECTION, null, null),
        RESET_IP_RESOURCE(
                Effect.RESET_CONNECTION, MessageType.RESET_IP_RESOURCE, MessageType.RESET_IP_RESOURCE_ACKNOWLEDGE),
        RESET_CIRCUIT(Effect.RESET_CIRCUIT, MessageType.RESET_CIRCUIT, MessageType.RESET_CIRCUIT_ACKNOWLEDGE),
        BLOCK(Effect.BLOCK, MessageType.BLOCK, MessageType.BLOCKING_ACKNOWLEDGE),
        UNBLOCK(Effect.UNBLOCK, MessageType.UNBLOCK, MessageType.UNBLOCKING_ACKNOWLEDGE),
        GROUP_BLOCK(Effect.BLOCK, MessageType.CIRCUIT_GROUP_BLOCK, MessageType.CIRCUIT_GROUP_BLOCKING_ACKNOWLEDGE),
        GROUP_UNBLOCK(
                Effect.UNBLOCK, MessageType.CIRCUIT_GROUP_UNBLOCK, MessageType.CIRCUIT_GROUP_UNBLOCKING_ACKNOWLEDGE),
        UNEQUIPPED_CIRCUIT(Effect.BLOCK, MessageType.UNEQUIPPED_CIRCUIT, null);

        final Effect effect;
        private final @Nullable MessageType request;
        private final @Nullable MessageType acknowledge;

        Procedure(Effect effect, @Nullable MessageType request, @Nullable MessageType acknowledge) {
            this.effect = effect;
            this.request = request;
            this.acknowledge = acknowledge;
        }
    }

    /** Null for any other message. */
    static @Nullable ResourceMessage of(Pdu pdu) {
        RanapMessage ranap = pdu.ranap();
        if (ranap != null) {
            boolean acknowledge = ranap.type() == org.baton.ranap.MessageType.RESET_RESOURCE_ACKNOWLEDGE;
            return acknowledge || ranap.type() == org.baton.ranap.MessageType.RESET_RESOURCE
                    ? new ResourceMessage(Procedure.RESET_RESOURCE, acknowledge, connectionIds(ranap), pdu)
                    : null;
        }
        Bssmap bssmap = pdu.bssmap();
        MessageType type = bssmap == null ? null : bssmap.messageType();
        if (bssmap == null || type == null) {
            return null;
        }
        for (Procedure procedure : Procedure.values()) {
            if (type == procedure.request || type == procedure.acknowledge) {
                List<Range> ids = procedure == Procedure.RESET_IP_RESOURCE ? callIds(bssmap) : circuits(bssmap);
                return new ResourceMessage(procedure, type == procedure.acknowledge, ids, pdu);
            }
        }
        return null;
    }

    private static List<Range> connectionIds(RanapMessage message) {
        return message.elements().require(RanapIe.IU_SIG_CON_ID_LIST).stream()
                .map(item -> new Range(item.iuSigConId(), Math.max(item.iuSigConId(), item.lastIuSigConId())))
                .toList();
    }

    private static List<Range> callIds(Bssmap message) {
        return message.elements().require(Ie.CALL_IDENTIFIER_LIST).stream()
                .map(id -> single(Integer.toUnsignedLong(id)))
                .toList();
    }

    /** A list holds a range, and then a bit for the circuit that is named and for each of so many after it. */
    private static List<Range> circuits(Bssmap message) {
        int first = message.elements().require(Ie.CIRCUIT_IDENTITY_CODE).value();
        Octets list = message.elements().get(Ie.CIRCUIT_IDENTITY_CODE_LIST);
        if (list == null) {
            return List.of(single(first));
        }
        OctetReader reader = new OctetReader("bssmap", list);
        int range = reader.u8();
        return BitSet.valueOf(reader.octets(range / 8 + 1).toByteArray()).stream()
                .filter(offset -> offset <= range && first + offset <= 0xFFFF)
                .mapToObj(offset -> single(first + offset))
                .toList();
    }

    static Range single(long id) {
        return new Range(id, id);
    }

    boolean names(long id) {
        for (Range range : ids) {
            if (range.contains(id)) {
                return true;
            }
        }
        return false;
    }

    /** The answer for all that it names. UNEQUIPPED CIRCUIT has none. */
    @Nullable
    Octets acknowledge(Relation to) {
        if (procedure == Procedure.RESET_RESOURCE) {
            return RanapCodec.encode(GlobalMessages.ranap(org.baton.ranap.MessageType.RESET_RESOURCE_ACKNOWLEDGE, to)
                    .add(RanapIe.IU_SIG_CON_ID_LIST, items(ids, Criticality.IGNORE))
                    .build());
        }
        return procedure.acknowledge == null
                ? null
                : BssapCodec.encode(Bssmap.builder(procedure.acknowledge)
                        .addIfPresent(Ie.CIRCUIT_IDENTITY_CODE, pdu.get(Ie.CIRCUIT_IDENTITY_CODE))
                        .addIfPresent(Ie.CIRCUIT_IDENTITY_CODE_LIST, pdu.get(Ie.CIRCUIT_IDENTITY_CODE_LIST))
                        .addIfPresent(Ie.CALL_IDENTIFIER_LIST, pdu.get(Ie.CALL_IDENTIFIER_LIST))
                        .build());
    }

    /** The same request for all but these. Null if nothing is left, or too many pieces of ranges for one message. */
    @Nullable
    ResourceMessage without(NavigableSet<Long> kept) {
        if (kept.isEmpty()) {
            return this;
        }
        List<Range> rest = new ArrayList<>();
        for (Range range : ids) {
            long next = range.first();
            for (long hole : kept.subSet(range.first(), true, range.last(), true)) {
                if (hole > next) {
                    rest.add(new Range(next, hole - 1));
                }
                next = hole + 1;
            }
            if (next <= range.last()) {
                rest.add(new Range(next, range.last()));
            }
            if (procedure == Procedure.RESET_RESOURCE && rest.size() > MAX_ITEMS) {
                return null;
            }
        }
        return rest.isEmpty() ? null : new ResourceMessage(procedure, false, rest, naming(rest));
    }

    private Pdu naming(List<Range> rest) {
        RanapMessage ranap = pdu.ranap();
        if (ranap != null) {
            return Pdu.of(ranap.toBuilder()
                    .remove(RanapIe.IU_SIG_CON_ID_LIST)
                    .add(RanapIe.IU_SIG_CON_ID_LIST, items(rest, Criticality.REJECT))
                    .build());
        }
        Bssmap bssmap = requireNonNull(pdu.bssmap());
        return Pdu.of(
                procedure == Procedure.RESET_IP_RESOURCE
                        ? bssmap.with(
                                Ie.CALL_IDENTIFIER_LIST,
                                rest.stream().map(id -> (int) id.first()).toList())
                        : bssmap.with(Ie.CIRCUIT_IDENTITY_CODE, firstOf(rest))
                                .with(Ie.CIRCUIT_IDENTITY_CODE_LIST, listOf(rest)));
    }

    private static List<ResetResourceItem> items(List<Range> ranges, Criticality ofRangeEnd) {
        RanapIe<Integer> end = RanapIe.IU_SIG_CON_ID_RANGE_END;
        return ranges.stream()
                .map(range -> new ResetResourceItem(
                        (int) range.first(),
                        range.size() == 1
                                ? Extensions.NONE
                                : Extensions.of(new ProtocolIe(end.id(), ofRangeEnd, end.encode((int) range.last())))))
                .toList();
    }

    /** A request of the gateway's own, for single circuits in rising order within one {@link #GROUP}. */
    static ResourceMessage circuits(boolean block, List<Range> circuits) {
        // A group's range cannot be 0.
        boolean group = circuits.size() > 1;
        Procedure one = block ? Procedure.BLOCK : Procedure.UNBLOCK;
        Procedure procedure = group ? (block ? Procedure.GROUP_BLOCK : Procedure.GROUP_UNBLOCK) : one;
        BssmapBuilder message = Bssmap.builder(requireNonNull(procedure.request));
        if (group) {
            message.addIfPresent(Ie.CAUSE, block ? Cause.EQUIPMENT_FAILURE : null)
                    .add(Ie.CIRCUIT_IDENTITY_CODE, firstOf(circuits))
                    .add(Ie.CIRCUIT_IDENTITY_CODE_LIST, listOf(circuits));
        } else {
            message.add(Ie.CIRCUIT_IDENTITY_CODE, firstOf(circuits))
                    .addIfPresent(Ie.CAUSE, block ? Cause.EQUIPMENT_FAILURE : null);
        }
        return new ResourceMessage(procedure, false, circuits, Pdu.of(message.build()));
    }

    private static CircuitIdentityCode firstOf(List<Range> circuits) {
        return new CircuitIdentityCode((int) circuits.get(0).first());
    }

    private static Octets listOf(List<Range> circuits) {
        long first = circuits.get(0).first();
        BitSet status = new BitSet();
        circuits.forEach(circuit -> status.set((int) (circuit.first() - first)));
        return Octets.of(Math.max(1, status.length() - 1)).concat(Octets.wrap(status.toByteArray()));
    }
}
