package org.baton.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Ie;
import org.baton.map.Codec;
import org.baton.map.Parameter;
import org.baton.map.RadioResource;
import org.baton.ranap.AllocationOrRetentionPriority;
import org.baton.ranap.IuTransportAssociation;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.ServiceHandover;
import org.baton.ranap.TransportLayerAddress;
import org.baton.ranap.UserPlaneInformation;
import org.baton.rules.RabProfiles.Profile;
import org.jspecify.annotations.Nullable;

/**
 * A call's bearers in the terms of either system. Call control describes them either by a Channel Type or by RABs;
 * the other description is derived when it is needed.
 */
public final class Bearers {
    private static final int SIGNALLING_INDICATOR = 3;
    private static final TransportLayerAddress NO_ADDRESS = new TransportLayerAddress(Octets.of(0, 0, 0, 0));
    private static final IuTransportAssociation NO_PORT = IuTransportAssociation.BindingId.ofPort(0);

    private Bearers() {}

    /** The RAB ids, beginning with that of the bearer which goes on where only one can. */
    public static List<Integer> ids(Stored stored) {
        Octets channel = stored.get(StoredItem.CHANNEL_TYPE);
        if (channel != null) {
            return (channel.get(0) & 0x0F) == SIGNALLING_INDICATOR ? List.of() : List.of(selectedId(stored));
        }
        return given(stored).stream().map(RabSetupItem::rabId).toList();
    }

    public static boolean isSpeech(Stored stored) {
        return channel(stored) instanceof ChannelType.Speech;
    }

    /** The same data with no bearer but that one, and with none if the call does not have it. */
    public static Stored only(Stored stored, int rabId) {
        if (stored.has(StoredItem.CHANNEL_TYPE)) {
            return ids(stored).contains(rabId) ? stored : stored.with(StoredItem.CHANNEL_TYPE, Octets.EMPTY);
        }
        return stored.with(
                StoredItem.RABS,
                RabLists.toStore(given(stored).stream()
                        .filter(rab -> rab.rabId() == rabId)
                        .toList()));
    }

    /** The RABs that call control asked for, the selected one first. */
    static List<RabSetupItem> given(Stored stored) {
        Octets encoded = stored.get(StoredItem.RABS);
        if (encoded == null) {
            return List.of();
        }
        List<RabSetupItem> rabs = new ArrayList<>(RanapIe.RAB_SETUP_LIST_RELOC_REQ.decode(encoded));
        int selected = selectedId(stored);
        rabs.sort(Comparator.comparing(rab -> rab.rabId() != selected));
        return rabs;
    }

    /** The given RABs, or else the one that the Channel Type stands for. Their transport is not filled in. */
    static List<RabSetupItem> rabs(Stored stored) {
        Octets encoded = stored.get(StoredItem.CHANNEL_TYPE);
        if (encoded == null) {
            return given(stored);
        }
        ChannelType channel = Ie.CHANNEL_TYPE.decode(encoded);
        if (channel instanceof ChannelType.Signalling) {
            return List.of();
        }
        Profile profile = channel instanceof ChannelType.Speech speech
                ? speech(speech, stored)
                : RabProfiles.data((ChannelType.Data) channel);
        Octets priority = stored.get(StoredItem.PRIORITY);
        Octets serviceHandover = stored.get(StoredItem.RANAP_SERVICE_HANDOVER);
        RabParameters parameters = priority == null
                ? profile.parameters()
                : profile.parameters().withPriority(RecordMapper.INSTANCE.toRanap(Ie.PRIORITY.decode(priority)));
        return List.of(new RabSetupItem(
                selectedId(stored),
                profile.codec(),
                parameters,
                profile.userPlane(),
                NO_ADDRESS,
                NO_PORT,
                serviceHandover == null ? null : serviceHandover(serviceHandover)));
    }

    /** The anchor's list of Iu codecs decides (TS 23.009 8.2.1); without one, the preferred speech version. */
    private static Profile speech(ChannelType.Speech channel, Stored stored) {
        Octets list = stored.get(StoredItem.IU_CODECS);
        if (list == null) {
            return Channels.isWideband(channel.versions().get(0)) ? RabProfiles.AMR_WB : RabProfiles.AMR;
        }
        for (Codec codec : Parameter.IU_SUPPORTED_CODECS_LIST.decode(list).utran()) {
            if (codec.id() == RabProfiles.UMTS_AMR_WB) {
                return RabProfiles.AMR_WB;
            }
            if (codec.id() == RabProfiles.UMTS_AMR || codec.id() == RabProfiles.UMTS_AMR_2) {
                return new Profile(RabProfiles.AMR.parameters(), RabProfiles.AMR.userPlane(), codec.id());
            }
        }
        return RabProfiles.AMR;
    }

    /** The channel of the selected bearer. Null if GSM has none like it. */
    static @Nullable ChannelType channel(Stored stored) {
        Octets given = stored.get(StoredItem.CHANNEL_TYPE);
        if (given != null) {
            return Ie.CHANNEL_TYPE.decode(given);
        }
        List<RabSetupItem> rabs = given(stored);
        return rabs.isEmpty() ? Channels.SIGNALLING : channel(rabs.get(0), stored);
    }

    static @Nullable ChannelType channel(RabSetupItem rab, Stored stored) {
        for (RadioResource resource : radioResources(stored)) {
            if (resource.rabId() == rab.rabId()) {
                return Ie.CHANNEL_TYPE.decode(resource.channelType());
            }
        }
        return stored.has(StoredItem.CHANNEL_TYPE) ? channel(stored) : Channels.of(rab.parameters());
    }

    static List<RadioResource> radioResources(Stored stored) {
        Octets list = stored.get(StoredItem.RADIO_RESOURCES);
        return list == null ? List.of() : Parameter.RADIO_RESOURCE_LIST.decode(list);
    }

    static @Nullable Octets priority(Stored stored) {
        List<RabSetupItem> rabs = given(stored);
        AllocationOrRetentionPriority priority =
                rabs.isEmpty() ? null : rabs.get(0).parameters().priority();
        return priority == null
                ? stored.get(StoredItem.PRIORITY)
                : Ie.PRIORITY.encode(RecordMapper.INSTANCE.toBssmap(priority));
    }

    /** MAP ranap-ServiceHandover: the value in aligned PER, which is an extension bit and two more. */
    static @Nullable Octets ranapServiceHandover(Stored stored) {
        List<RabSetupItem> rabs = given(stored);
        ServiceHandover value = rabs.isEmpty() ? null : rabs.get(0).serviceHandover();
        return value == null ? stored.get(StoredItem.RANAP_SERVICE_HANDOVER) : Octets.of(value.ordinal() << 5);
    }

    private static @Nullable ServiceHandover serviceHandover(Octets encoded) {
        int index = encoded.get(0) >> 5;
        return index < ServiceHandover.values().length ? ServiceHandover.values()[index] : null;
    }

    private static int selectedId(Stored stored) {
        Octets id = stored.get(StoredItem.RAB_ID);
        return id == null ? 1 : Parameter.RAB_ID.decode(id);
    }

    /** A RAB as an assignment leaves it. Null if it is new, and the assignment does not describe it. */
    static @Nullable RabSetupItem assigned(RabSetupOrModifyItem item, @Nullable RabSetupItem before) {
        RabParameters parameters =
                item.parameters() != null || before == null ? item.parameters() : before.parameters();
        UserPlaneInformation userPlane =
                item.userPlane() != null || before == null ? item.userPlane() : before.userPlane();
        if (parameters == null || userPlane == null) {
            return null;
        }
        return new RabSetupItem(
                item.rabId(),
                item.nasSynchronisationIndicator() != null || before == null
                        ? item.nasSynchronisationIndicator()
                        : before.nasSynchronisationIndicator(),
                parameters,
                userPlane,
                NO_ADDRESS,
                NO_PORT,
                item.serviceHandover() != null || before == null ? item.serviceHandover() : before.serviceHandover());
    }
}
