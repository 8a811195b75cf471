package org.baton.rules;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.ranap.Cause;
import org.baton.ranap.IuTransportAssociation;
import org.baton.ranap.MessageType;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RabIdItem;
import org.baton.ranap.RabSetupAckItem;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifiedItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.TransportLayerAddress;
import org.baton.ranap.TransportLayerInformation;
import org.jspecify.annotations.Nullable;

/** The lists of RABs in RANAP, built from a call's bearers. An empty list is an absent element. */
final class RabLists {
    /** Stands in a RAB until its destination is known. */
    static final TransportLayerInformation NO_TRANSPORT = new TransportLayerInformation(
            new TransportLayerAddress(Octets.of(0, 0, 0, 0)), IuTransportAssociation.BindingId.ofPort(0));

    private static final RecordMapper MAPPER = RecordMapper.INSTANCE;

    private RabLists() {}

    /** For RELOCATION REQUEST: as many as the target takes, with its own transport. */
    static @Nullable Octets toRelocate(Context context) {
        return encode(RanapIe.RAB_SETUP_LIST_RELOC_REQ, map(context.bearers().rabs(), rab -> {
            TransportLayerInformation transport = transport(context, rab.rabId());
            return rab.withTransport(transport.address(), transport.association());
        }));
    }

    /** For RAB ASSIGNMENT REQUEST, from a Channel Type. */
    static @Nullable Octets toAssign(Context context) {
        return encode(
                RanapIe.RAB_SETUP_OR_MODIFY_LIST,
                map(context.bearers().rabs(), rab -> MAPPER.toAssign(rab, transport(context, rab.rabId()))));
    }

    /** For RAB ASSIGNMENT REQUEST: the RAB of the channel that an assignment gives up. */
    static @Nullable Octets givenUp(Context context) {
        Octets id = context.stored().get(StoredItem.RELEASED_RAB);
        return id == null
                ? null
                : RanapIe.RAB_RELEASE_LIST.encode(List.of(new RabCauseItem(id.get(0), context.ranapCause())));
    }

    /** A RAB ASSIGNMENT REQUEST's own list, with the destination's transport and the codec that it is asked for. */
    static Octets withOwnTransport(Octets list, Context context) {
        return RanapIe.RAB_SETUP_OR_MODIFY_LIST.encode(map(RanapIe.RAB_SETUP_OR_MODIFY_LIST.decode(list), asked -> {
            RabSetupOrModifyItem item = configured(asked, context.bearers());
            return item.transport() == null ? item : item.withTransport(transport(context, item.rabId()));
        }));
    }

    private static RabSetupOrModifyItem configured(RabSetupOrModifyItem item, BearerPlan plan) {
        for (RabSetupItem rab : plan.given()) {
            RabSetupItem wanted = rab.rabId() == item.rabId() && item.parameters() != null ? plan.toAskFor(rab) : rab;
            if (!wanted.equals(rab)) {
                // An unchanged user plane is not repeated in a modification (TS 25.413 8.2.2).
                boolean same = wanted.userPlane().equals(rab.userPlane());
                return MAPPER.configured(
                        item,
                        wanted.nasSynchronisationIndicator(),
                        wanted.parameters(),
                        same ? item.userPlane() : wanted.userPlane());
            }
        }
        return item;
    }

    /** Whether a message asks for the bearer. Only RAB ASSIGNMENT REQUEST can be about some bearers and not others. */
    static boolean isAskedFor(int rabId, @Nullable Pdu request) {
        return request == null
                || request.kind().ranap() != MessageType.RAB_ASSIGNMENT_REQUEST
                || orNone(request.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST)).stream()
                        .anyMatch(item -> item.rabId() == rabId);
    }

    static Octets grantedWithOwnTransport(Octets list, Context context) {
        return RanapIe.RAB_SETUP_OR_MODIFIED_LIST.encode(
                map(RanapIe.RAB_SETUP_OR_MODIFIED_LIST.decode(list), item -> granted(item.rabId(), context)));
    }

    /** The requested RABs, but for those that the target of a directed retry did not take. */
    static @Nullable Octets granted(Octets requested, Context context) {
        List<Integer> ids = idsOf(requested);
        ids.removeIf(id -> isLeftOut(id, context));
        return encode(RanapIe.RAB_SETUP_OR_MODIFIED_LIST, map(ids, id -> granted(id, context)));
    }

    private static RabSetupOrModifiedItem granted(int rabId, Context context) {
        if (context.towards() != Towards.CORE) {
            return new RabSetupOrModifiedItem(rabId, null, null);
        }
        TransportLayerInformation transport = transport(context, rabId);
        return new RabSetupOrModifiedItem(rabId, transport.address(), transport.association());
    }

    /** The requested RABs that the target of a directed retry did not take. */
    static @Nullable Octets leftOut(Octets requested, Context context) {
        List<Integer> ids = idsOf(requested);
        ids.removeIf(id -> !isLeftOut(id, context));
        return encode(RanapIe.RAB_FAILED_LIST, map(ids, id -> failure(id, context)));
    }

    private static boolean isLeftOut(int rabId, Context context) {
        return isAcknowledgement(context)
                && (!context.bearers().ids().contains(rabId) || lost(context).contains(rabId));
    }

    static boolean isAcknowledgement(Context context) {
        Pdu pdu = context.pdu();
        return pdu != null
                && (pdu.kind().ranap() == MessageType.RELOCATION_REQUEST_ACKNOWLEDGE
                        || pdu.kind().bssmap() == org.baton.bssmap.MessageType.HANDOVER_REQUEST_ACKNOWLEDGE);
    }

    /** For an acknowledgement across E, which must also fail the RABs that the target was never asked for. */
    static @Nullable Octets notTaken(Context context) {
        return encode(RanapIe.RAB_FAILED_LIST, map(lost(context), id -> failure(id, context)));
    }

    /** With the target's own cause, where it gave one. */
    private static RabCauseItem failure(int rabId, Context context) {
        return orNone(context.get(RanapIe.RAB_FAILED_LIST)).stream()
                .filter(item -> item.rabId() == rabId)
                .findFirst()
                .orElse(new RabCauseItem(rabId, Cause.UNABLE_TO_ESTABLISH_DURING_RELOCATION));
    }

    static Octets queued(Octets requested) {
        return RanapIe.RAB_QUEUED_LIST.encode(map(idsOf(requested), RabIdItem::new));
    }

    static Octets failed(Octets requested, Context context) {
        return RanapIe.RAB_FAILED_LIST.encode(withCause(idsOf(requested), context));
    }

    static Octets released(Octets requested) {
        return RanapIe.RAB_RELEASED_LIST.encode(map(RanapIe.RAB_RELEASE_LIST.decode(requested), MAPPER::released));
    }

    static Octets notReleased(Octets requested, Context context) {
        return RanapIe.RAB_RELEASE_FAILED_LIST.encode(
                withCause(map(RanapIe.RAB_RELEASE_LIST.decode(requested), RabCauseItem::rabId), context));
    }

    /** For RELOCATION COMMAND: the RABs that the target, by its acknowledgement, did not take. */
    static @Nullable Octets leftBehind(Context context) {
        return encode(RanapIe.RAB_RELOCATION_RELEASE_LIST, map(lost(context), RabIdItem::new));
    }

    /** For RAB RELEASE REQUEST: the same RABs, or after an event all that the call has. */
    static @Nullable Octets toRelease(Context context) {
        List<Integer> ids = context.pdu() == null ? context.bearers().ids() : lost(context);
        return encode(RanapIe.RAB_RELEASE_LIST, withCause(ids, context));
    }

    /** Whether an RNS has acknowledged a call with bearers, and has set up none of them (TS 25.413 8.7.2). */
    static boolean noneTaken(Context context) {
        List<RabSetupAckItem> taken = context.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK);
        if (taken == null && context.raw(RanapIe.RAB_FAILED_LIST) == null) {
            return false;
        }
        List<Integer> wanted = context.bearers().ids();
        return !wanted.isEmpty() && orNone(taken).stream().noneMatch(rab -> wanted.contains(rab.rabId()));
    }

    /** What is to be stored after the target's acknowledgement, or a response that fails some RABs. */
    static @Nullable Octets remaining(Context context) {
        List<Integer> lost = lost(context);
        List<RabSetupItem> rabs = new ArrayList<>(context.bearers().given());
        return rabs.removeIf(rab -> lost.contains(rab.rabId())) ? toStore(rabs) : null;
    }

    /** The given RABs that the received answer does not keep. */
    private static List<Integer> lost(Context context) {
        Pdu answer = context.pdu();
        if (answer == null || context.bearers().given().isEmpty()) {
            return List.of();
        }
        List<Integer> ids = context.bearers().ids();
        if (answer.protocol() == AccessProtocol.BSSAP) {
            return ids.subList(1, ids.size());
        }
        List<RabSetupAckItem> taken = answer.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK);
        List<Integer> failed = map(orNone(answer.get(RanapIe.RAB_FAILED_LIST)), RabCauseItem::rabId);
        List<Integer> kept = taken == null ? ids : map(taken, RabSetupAckItem::rabId);
        return ids.stream()
                .filter(id -> failed.contains(id) || !kept.contains(id))
                .toList();
    }

    /** What is to be stored once a RAB ASSIGNMENT REQUEST has been granted. */
    static Octets afterAssignment(Context context) {
        Map<Integer, RabSetupItem> rabs = new LinkedHashMap<>();
        context.bearers().given().forEach(rab -> rabs.put(rab.rabId(), rab));
        orNone(context.get(RanapIe.RAB_RELEASE_LIST)).forEach(item -> rabs.remove(item.rabId()));
        for (RabSetupOrModifyItem item : orNone(context.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST))) {
            rabs.compute(item.rabId(), (id, before) -> assigned(item, before));
        }
        return toStore(List.copyOf(rabs.values()));
    }

    /** A RAB as an assignment leaves it. Null if it is new, and the assignment does not describe it. */
    private static @Nullable RabSetupItem assigned(RabSetupOrModifyItem item, @Nullable RabSetupItem before) {
        if (before == null) {
            return item.parameters() == null || item.userPlane() == null ? null : MAPPER.toRelocate(item, NO_TRANSPORT);
        }
        RabSetupItem rab = MAPPER.modified(before, item);
        // A codec does not outlast the speech that it was named for.
        return rab.parameters().sourceStatistics() == before.parameters().sourceStatistics()
                ? rab
                : MAPPER.configured(rab, item.nasSynchronisationIndicator(), rab.parameters(), rab.userPlane());
    }

    /** What is to be stored of the bearer that an assignment takes away from a call that has only one. */
    static Octets releasedByAssignment(Context context) {
        List<Integer> ids = context.bearers().ids();
        Pdu request = context.pdu();
        if (ids.size() != 1 || request == null) {
            return Octets.EMPTY;
        }
        boolean released = request.get(Ie.CHANNEL_TYPE) instanceof ChannelType.Signalling
                || orNone(request.get(RanapIe.RAB_RELEASE_LIST)).stream().anyMatch(rab -> rab.rabId() == ids.get(0));
        return released ? Octets.of(ids.get(0)) : Octets.EMPTY;
    }

    private static TransportLayerInformation transport(Context context, int rabId) {
        Destination destination = context.destination();
        InetSocketAddress endpoint = destination.endpoint(rabId);
        if (endpoint == null) {
            throw new Refusal(Event.NO_BEARER, "an RNS takes bearer endpoints, not circuits");
        }
        TransportLayerAddress.Form form =
                switch (destination.addressLength()) {
                    case 4 -> TransportLayerAddress.Form.RAW;
                    case 7 -> TransportLayerAddress.Form.SHORT_NSAP;
                    default -> TransportLayerAddress.Form.NSAP;
                };
        return new TransportLayerInformation(
                TransportLayerAddress.of(endpoint.getAddress(), form),
                IuTransportAssociation.BindingId.ofPort(endpoint.getPort()));
    }

    static Octets toStore(List<RabSetupItem> rabs) {
        return rabs.isEmpty() ? Octets.EMPTY : RanapIe.RAB_SETUP_LIST_RELOC_REQ.encode(rabs);
    }

    private static List<Integer> idsOf(Octets requested) {
        return map(RanapIe.RAB_SETUP_OR_MODIFY_LIST.decode(requested), RabSetupOrModifyItem::rabId);
    }

    private static List<RabCauseItem> withCause(List<Integer> ids, Context context) {
        return map(ids, id -> new RabCauseItem(id, context.ranapCause()));
    }

    private static <T> @Nullable Octets encode(RanapIe<List<T>> ie, List<T> items) {
        return items.isEmpty() ? null : ie.encode(items);
    }

    static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    /** The result can be changed. */
    static <A, B> List<B> map(List<A> items, Function<A, B> function) {
        List<B> mapped = new ArrayList<>(items.size());
        items.forEach(item -> mapped.add(function.apply(item)));
        return mapped;
    }
}
