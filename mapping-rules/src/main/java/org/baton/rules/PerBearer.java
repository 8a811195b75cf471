package org.baton.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.Octets;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.map.RadioResource;
import org.baton.map.ServiceHandoverInfo;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/**
 * What MAP adds to each RAB for its use in GSM: a Channel Type and a Service Handover. One bearer has a parameter of
 * its own for each, and several have a list (TS 29.002 8.4.1, 8.4.4).
 */
final class PerBearer {
    private PerBearer() {}

    /** The Channel Type that the anchor has given for a RAB. */
    static @Nullable ChannelType channel(Stored stored, int rabId) {
        for (RadioResource resource : storedResources(stored)) {
            if (resource.rabId() == rabId) {
                return Ie.CHANNEL_TYPE.decode(resource.channelType());
            }
        }
        return null;
    }

    /** The channel type of each RAB that the message being built asks for, where GSM has one. */
    static List<RadioResource> radioResources(Context context) {
        List<RadioResource> resources = new ArrayList<>(1);
        for (int id : askedFor(context)) {
            ChannelType channel = context.bearers().channel(id);
            if (channel != null) {
                resources.add(new RadioResource(Ie.CHANNEL_TYPE.encode(channel), id));
            }
        }
        return resources;
    }

    /** The channel types that are to be stored after a request. */
    static Octets radioResourcesAfter(Context context) {
        List<Integer> named = named(context);
        Map<Integer, RadioResource> resources = new LinkedHashMap<>();
        for (RadioResource known : storedResources(context.stored())) {
            if (context.bearers().ids().contains(known.rabId()) && !named.contains(known.rabId())) {
                resources.put(known.rabId(), known);
            }
        }
        Octets single = context.parameters().get(Parameter.RADIO_RESOURCE_INFORMATION);
        if (single != null && !named.isEmpty()) {
            resources.put(named.get(0), new RadioResource(single, named.get(0)));
        }
        RabLists.orNone(context.parameters().get(Parameter.RADIO_RESOURCE_LIST))
                .forEach(resource -> resources.put(resource.rabId(), resource));
        return resources.isEmpty()
                ? Octets.EMPTY
                : Parameter.RADIO_RESOURCE_LIST.encode(List.copyOf(resources.values()));
    }

    /** That of the first bearer, which is the one that has the channel. */
    static @Nullable Octets serviceHandover(Context context) {
        if (!context.stored().has(StoredItem.BSSMAP_SERVICE_HANDOVERS)) {
            return context.stored().get(StoredItem.BSSMAP_SERVICE_HANDOVER);
        }
        List<Integer> ids = context.bearers().ids();
        return ids.isEmpty() ? null : serviceHandovers(context).get(ids.get(0));
    }

    /** That of the RAB that the message being built asks for, if it asks for just one. */
    static @Nullable Octets serviceHandoverOfRab(Context context) {
        Map<Integer, Octets> known = serviceHandovers(context);
        List<Integer> ids = known.isEmpty() ? List.of() : askedFor(context);
        return ids.size() == 1 ? known.get(ids.get(0)) : null;
    }

    /** Those of the RABs that the message being built asks for, if it asks for several. */
    static @Nullable Octets serviceHandoverList(Context context) {
        Map<Integer, Octets> known = serviceHandovers(context);
        List<Integer> ids = known.isEmpty() ? List.of() : askedFor(context);
        known.keySet().retainAll(ids);
        return ids.size() < 2 || known.isEmpty() ? null : encode(known);
    }

    /** The entries that are to be stored after a request. One lasts until it is replaced, or its RAB is released. */
    static Octets serviceHandoversAfter(Context context) {
        Map<Integer, Octets> entries = serviceHandovers(context);
        RabLists.orNone(context.get(RanapIe.RAB_RELEASE_LIST)).forEach(rab -> entries.remove(rab.rabId()));
        Octets single = context.parameters().get(Parameter.BSSMAP_SERVICE_HANDOVER);
        if (single != null) {
            named(context).forEach(id -> entries.put(id, single));
        }
        RabLists.orNone(context.parameters().get(Parameter.BSSMAP_SERVICE_HANDOVER_LIST))
                .forEach(entry -> entries.put(entry.rabId(), entry.serviceHandover()));
        return entries.isEmpty() ? Octets.EMPTY : encode(entries);
    }

    /** By RAB id, for the bearers that the call has. A value that was stored without an id is the first bearer's. */
    private static Map<Integer, Octets> serviceHandovers(Context context) {
        Map<Integer, Octets> entries = new LinkedHashMap<>();
        Octets list = context.stored().get(StoredItem.BSSMAP_SERVICE_HANDOVERS);
        Octets single = context.stored().get(StoredItem.BSSMAP_SERVICE_HANDOVER);
        if (list != null) {
            Parameter.BSSMAP_SERVICE_HANDOVER_LIST
                    .decode(list)
                    .forEach(entry -> entries.put(entry.rabId(), entry.serviceHandover()));
            entries.keySet().retainAll(context.bearers().ids());
        } else if (single != null && single.length() == 1) {
            context.bearers().ids().stream().filter(id -> id > 0).limit(1).forEach(id -> entries.put(id, single));
        }
        return entries;
    }

    private static Octets encode(Map<Integer, Octets> entries) {
        List<ServiceHandoverInfo> list = new ArrayList<>(entries.size());
        entries.forEach((id, value) -> list.add(new ServiceHandoverInfo(value, id)));
        return Parameter.BSSMAP_SERVICE_HANDOVER_LIST.encode(list);
    }

    private static List<RadioResource> storedResources(Stored stored) {
        Octets list = stored.get(StoredItem.RADIO_RESOURCES);
        return list == null ? List.of() : Parameter.RADIO_RESOURCE_LIST.decode(list);
    }

    /** The RABs that the message being built sets up or modifies. MAP has no RAB 0. */
    private static List<Integer> askedFor(Context context) {
        List<Integer> all = context.bearers().ids();
        List<Integer> ids = new ArrayList<>(
                all.subList(0, Math.min(all.size(), context.destination().maxBearers())));
        ids.removeIf(id -> id == 0 || !RabLists.isAskedFor(id, context.pdu()));
        return ids;
    }

    /** The RABs that the received message sets up or modifies. */
    private static List<Integer> named(Context context) {
        List<Integer> ids =
                RabLists.map(RabLists.orNone(context.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ)), RabSetupItem::rabId);
        ids.addAll(RabLists.map(
                RabLists.orNone(context.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST)), RabSetupOrModifyItem::rabId));
        ids.removeIf(id -> id == 0);
        return ids;
    }
}
