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
import org.baton.map.Parameter;
import org.baton.map.RadioResource;
import org.baton.ranap.IuTransportAssociation;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RabIdItem;
import org.baton.ranap.RabReleasedItem;
import org.baton.ranap.RabSetupAckItem;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifiedItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.TransportLayerAddress;
import org.baton.ranap.TransportLayerInformation;
import org.jspecify.annotations.Nullable;

/** The lists of RABs in RANAP and MAP, built from a call's bearers. An empty list is an absent element. */
final class RabLists {
    private RabLists() {}

    /** For RELOCATION REQUEST: as many as the target takes, with its own transport. */
    static @Nullable Octets toRelocate(Context context) {
        List<RabSetupItem> rabs = new ArrayList<>(1);
        for (RabSetupItem rab : context.rabs()) {
            TransportLayerInformation transport = transport(context, rab.rabId());
            rabs.add(rab.withTransport(transport.address(), transport.association()));
        }
        return encode(RanapIe.RAB_SETUP_LIST_RELOC_REQ, rabs);
    }

    /** For RAB ASSIGNMENT REQUEST, from a Channel Type. */
    static @Nullable Octets toAssign(Context context) {
        return encode(
                RanapIe.RAB_SETUP_OR_MODIFY_LIST,
                map(
                        context.rabs(),
                        rab -> new RabSetupOrModifyItem(
                                rab.rabId(),
                                rab.nasSynchronisationIndicator(),
                                rab.parameters(),
                                rab.userPlane(),
                                transport(context, rab.rabId()),
                                rab.serviceHandover())));
    }

    static Octets withOwnTransport(Octets list, Context context) {
        return RanapIe.RAB_SETUP_OR_MODIFY_LIST.encode(map(
                RanapIe.RAB_SETUP_OR_MODIFY_LIST.decode(list),
                item -> item.transport() == null ? item : item.withTransport(transport(context, item.rabId()))));
    }

    static Octets grantedWithOwnTransport(Octets list, Context context) {
        return RanapIe.RAB_SETUP_OR_MODIFIED_LIST.encode(
                map(RanapIe.RAB_SETUP_OR_MODIFIED_LIST.decode(list), item -> granted(item.rabId(), context)));
    }

    static Octets granted(Octets requested, Context context) {
        return RanapIe.RAB_SETUP_OR_MODIFIED_LIST.encode(
                map(RanapIe.RAB_SETUP_OR_MODIFY_LIST.decode(requested), item -> granted(item.rabId(), context)));
    }

    private static RabSetupOrModifiedItem granted(int rabId, Context context) {
        if (context.towards() != Towards.CORE) {
            return new RabSetupOrModifiedItem(rabId, null, null);
        }
        TransportLayerInformation transport = transport(context, rabId);
        return new RabSetupOrModifiedItem(rabId, transport.address(), transport.association());
    }

    static Octets queued(Octets requested) {
        return RanapIe.RAB_QUEUED_LIST.encode(
                map(RanapIe.RAB_SETUP_OR_MODIFY_LIST.decode(requested), item -> new RabIdItem(item.rabId())));
    }

    static Octets failed(Octets requested, Context context) {
        return RanapIe.RAB_FAILED_LIST.encode(map(
                RanapIe.RAB_SETUP_OR_MODIFY_LIST.decode(requested),
                item -> new RabCauseItem(item.rabId(), context.ranapCause())));
    }

    static Octets released(Octets requested) {
        return RanapIe.RAB_RELEASED_LIST.encode(
                map(RanapIe.RAB_RELEASE_LIST.decode(requested), item -> new RabReleasedItem(item.rabId())));
    }

    static Octets notReleased(Octets requested, Context context) {
        return RanapIe.RAB_RELEASE_FAILED_LIST.encode(map(
                RanapIe.RAB_RELEASE_LIST.decode(requested),
                item -> new RabCauseItem(item.rabId(), context.ranapCause())));
    }

    /** For RELOCATION COMMAND: the RABs that the target, by its acknowledgement, did not take. */
    static @Nullable Octets leftBehind(Context context) {
        return encode(RanapIe.RAB_RELOCATION_RELEASE_LIST, map(lost(context), rab -> new RabIdItem(rab.rabId())));
    }

    /** For RAB RELEASE REQUEST: the same RABs, or after an event all that the call has. */
    static @Nullable Octets toRelease(Context context) {
        List<Integer> ids =
                context.pdu() == null ? Bearers.ids(context.stored()) : map(lost(context), RabSetupItem::rabId);
        return encode(RanapIe.RAB_RELEASE_LIST, map(ids, id -> new RabCauseItem(id, context.ranapCause())));
    }

    /** Whether an RNS has acknowledged a call with bearers, and has set up none of them (TS 25.413 8.7.2). */
    static boolean noneTaken(Context context) {
        List<RabSetupAckItem> taken = context.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK);
        if (taken == null && context.raw(RanapIe.RAB_FAILED_LIST) == null) {
            return false;
        }
        List<Integer> wanted = Bearers.ids(context.stored());
        return !wanted.isEmpty() && orNone(taken).stream().noneMatch(rab -> wanted.contains(rab.rabId()));
    }

    /** What is to be stored after the target's acknowledgement, or a response that fails some RABs. */
    static @Nullable Octets remaining(Context context) {
        List<RabSetupItem> lost = lost(context);
        List<RabSetupItem> rabs = new ArrayList<>(Bearers.given(context.stored()));
        return rabs.removeAll(lost) ? toStore(rabs) : null;
    }

    private static List<RabSetupItem> lost(Context context) {
        List<RabSetupItem> rabs = Bearers.given(context.stored());
        Pdu answer = context.pdu();
        if (rabs.isEmpty() || answer == null) {
            return List.of();
        }
        if (answer.protocol() == AccessProtocol.BSSAP) {
            return rabs.subList(1, rabs.size());
        }
        List<RabSetupAckItem> taken = answer.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK);
        List<Integer> failed = map(orNone(answer.get(RanapIe.RAB_FAILED_LIST)), RabCauseItem::rabId);
        List<Integer> kept = taken == null ? null : map(taken, RabSetupAckItem::rabId);
        return rabs.stream()
                .filter(rab -> failed.contains(rab.rabId()) || (kept != null && !kept.contains(rab.rabId())))
                .toList();
    }

    /** What is to be stored once a RAB ASSIGNMENT REQUEST has been granted. */
    static Octets afterAssignment(Context context) {
        Map<Integer, RabSetupItem> rabs = new LinkedHashMap<>();
        Bearers.given(context.stored()).forEach(rab -> rabs.put(rab.rabId(), rab));
        orNone(context.get(RanapIe.RAB_RELEASE_LIST)).forEach(item -> rabs.remove(item.rabId()));
        for (RabSetupOrModifyItem item : orNone(context.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST))) {
            rabs.compute(item.rabId(), (id, before) -> Bearers.assigned(item, before));
        }
        return toStore(List.copyOf(rabs.values()));
    }

    /** The channel types that are to be stored after a request whose MAP parameters may give new ones. */
    static Octets radioResourcesAfter(Context context) {
        List<Integer> named = new ArrayList<>();
        orNone(context.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ)).forEach(rab -> named.add(rab.rabId()));
        orNone(context.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST)).forEach(rab -> named.add(rab.rabId()));
        List<Integer> live = Bearers.ids(context.stored());
        Map<Integer, RadioResource> resources = new LinkedHashMap<>();
        for (RadioResource known : Bearers.radioResources(context.stored())) {
            if (live.contains(known.rabId()) && !named.contains(known.rabId())) {
                resources.put(known.rabId(), known);
            }
        }
        Octets single = context.parameters().get(Parameter.RADIO_RESOURCE_INFORMATION);
        if (single != null && !named.isEmpty() && named.get(0) > 0) {
            resources.put(named.get(0), new RadioResource(single, named.get(0)));
        }
        orNone(context.parameters().get(Parameter.RADIO_RESOURCE_LIST))
                .forEach(resource -> resources.put(resource.rabId(), resource));
        return resources.isEmpty()
                ? Octets.EMPTY
                : Parameter.RADIO_RESOURCE_LIST.encode(List.copyOf(resources.values()));
    }

    /** The channel type of each RAB that the message being built asks for, where GSM has one. */
    static List<RadioResource> radioResources(Context context) {
        List<RabSetupOrModifyItem> assigned = context.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST);
        List<RadioResource> resources = new ArrayList<>(1);
        for (RabSetupItem rab : context.rabs()) {
            boolean named = assigned == null || assigned.stream().anyMatch(item -> item.rabId() == rab.rabId());
            ChannelType channel = named && rab.rabId() > 0 ? Bearers.channel(rab, context.stored()) : null;
            if (channel != null) {
                resources.add(new RadioResource(Ie.CHANNEL_TYPE.encode(channel), rab.rabId()));
            }
        }
        return resources;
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

    private static <T> @Nullable Octets encode(RanapIe<List<T>> ie, List<T> items) {
        return items.isEmpty() ? null : ie.encode(items);
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    private static <A, B> List<B> map(List<A> items, Function<A, B> function) {
        List<B> mapped = new ArrayList<>(items.size());
        items.forEach(item -> mapped.add(function.apply(item)));
        return mapped;
    }
}
