package org.baton.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.ranap.AllocationOrRetentionPriority;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RanapIe;

/** A call's bearers as call control has described them, which is either by a Channel Type or by RABs. */
public final class Bearers {
    static final int NO_PRIORITY = 15;
    private static final int SIGNALLING_INDICATOR = 3;

    private Bearers() {}

    /** The RAB ids, beginning with that of the bearer which goes on where only one can. */
    public static List<Integer> ids(Stored stored) {
        Octets channel = stored.get(StoredItem.CHANNEL_TYPE);
        if (channel != null) {
            return isSignalling(channel) ? List.of() : List.of(channelRabId(stored));
        }
        return given(stored).stream().map(RabSetupItem::rabId).toList();
    }

    /** Whether the first of the bearers is for speech. */
    public static boolean isSpeech(Stored stored) {
        Octets channel = stored.get(StoredItem.CHANNEL_TYPE);
        if (channel != null) {
            return Ie.CHANNEL_TYPE.decode(channel) instanceof ChannelType.Speech;
        }
        List<RabSetupItem> rabs = given(stored);
        return !rabs.isEmpty() && isSpeech(rabs.get(0), stored);
    }

    /** The same data with no bearers but those. */
    public static Stored only(Stored stored, List<Integer> rabIds) {
        if (stored.has(StoredItem.CHANNEL_TYPE)) {
            return rabIds.containsAll(ids(stored)) ? stored : stored.with(StoredItem.CHANNEL_TYPE, Octets.EMPTY);
        }
        return stored.with(
                StoredItem.RABS,
                RabLists.toStore(given(stored).stream()
                        .filter(rab -> rabIds.contains(rab.rabId()))
                        .toList()));
    }

    /**
     * The RABs that call control asked for, in the order in which they are kept: the one that a relay has selected,
     * then speech, then by their priority (TS 23.009 4.3.1).
     */
    static List<RabSetupItem> given(Stored stored) {
        Octets encoded = stored.get(StoredItem.RABS);
        List<RabSetupItem> decoded = encoded == null ? List.of() : RanapIe.RAB_SETUP_LIST_RELOC_REQ.decode(encoded);
        if (decoded.size() < 2) {
            return decoded;
        }
        int selected = stored.has(StoredItem.RAB_ID) ? channelRabId(stored) : -1;
        List<RabSetupItem> rabs = new ArrayList<>(decoded);
        rabs.sort(Comparator.comparing((RabSetupItem rab) -> rab.rabId() != selected)
                .thenComparing(rab -> !isSpeech(rab, stored))
                .thenComparingInt(Bearers::priorityLevel)
                .thenComparingInt(RabSetupItem::rabId));
        return rabs;
    }

    static boolean isSpeech(RabSetupItem rab, Stored stored) {
        return rab.parameters().sourceStatistics() == RabParameters.SourceStatistics.SPEECH
                || PerBearer.channel(stored, rab.rabId()) instanceof ChannelType.Speech;
    }

    static boolean isSignalling(Octets channelType) {
        return (channelType.get(0) & 0x0F) == SIGNALLING_INDICATOR;
    }

    /** The id of the RAB that stands for a Channel Type (TS 29.002 8.4.1). */
    static int channelRabId(Stored stored) {
        Octets id = stored.get(StoredItem.RAB_ID);
        return id == null ? 1 : Parameter.RAB_ID.decode(id);
    }

    static int priorityLevel(RabSetupItem rab) {
        AllocationOrRetentionPriority priority = rab.parameters().priority();
        return priority == null || priority.priorityLevel() == 0 ? NO_PRIORITY : priority.priorityLevel();
    }
}
