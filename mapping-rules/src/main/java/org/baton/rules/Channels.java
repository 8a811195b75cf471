package org.baton.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.baton.base.DecodeException;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Ie;
import org.baton.bssmap.SpeechVersion;
import org.baton.ranap.RabParameters;
import org.baton.rules.RabProfiles.Profile;
import org.jspecify.annotations.Nullable;

/** The sections "channels" and "data-rabs": the GSM channel for a RAB, and the RAB for a data channel. */
final class Channels {
    private static final String SIGNALLING = "signalling";
    private static final String TRANSPARENT = "transparent";
    private static final String NON_TRANSPARENT = "non-transparent";

    /** The rows of one kind of data, by the highest rate that each is for. */
    private record Service(
            NavigableMap<Integer, List<ChannelType.Data>> channels, NavigableMap<Integer, Profile> rabs) {}

    private final Service transparent = new Service(new TreeMap<>(), new TreeMap<>());
    private final Service nonTransparent = new Service(new TreeMap<>(), new TreeMap<>());
    private @Nullable ChannelType signalling;

    Channels(RuleRows source, RabProfiles profiles) {
        source.each(Section.CHANNELS, this::addChannels);
        source.each(Section.DATA_RABS, row -> {
            Service service = service(row.oneOf("service", TRANSPARENT, NON_TRANSPARENT));
            int rate = row.number("up-to", 1, RabProfiles.MAX_RATE);
            Profile profile = row.is("rab", "none") ? null : profiles.get(row.get("rab"), false);
            service.rabs().put(rate, profile);
        });
    }

    private void addChannels(RuleRow row) {
        String service = row.oneOf("service", SIGNALLING, TRANSPARENT, NON_TRANSPARENT);
        if (service.equals(SIGNALLING)) {
            if (row.find("up-to") != null) {
                throw new IllegalArgumentException("signalling has no rate: leave 'up-to' out");
            }
            signalling = channel(row.get("to"), service);
            return;
        }
        List<ChannelType.Data> channels = new ArrayList<>();
        if (row.list("to").size() > 1 || !row.get("to").equalsIgnoreCase("none")) {
            row.list("to").forEach(hex -> channels.add((ChannelType.Data) channel(hex, service)));
        }
        service(service).channels().put(row.number("up-to", 1, RabProfiles.MAX_RATE), channels);
    }

    private Service service(String name) {
        return name.equals(TRANSPARENT) ? transparent : nonTransparent;
    }

    private static ChannelType channel(String hex, String service) {
        ChannelType channel;
        try {
            channel = Ie.CHANNEL_TYPE.decode(RuleRow.octets("to", hex));
        } catch (DecodeException e) {
            throw new IllegalArgumentException("'" + hex + "' is no Channel Type: " + e.getMessage(), e);
        }
        boolean suits = channel instanceof ChannelType.Data data
                ? data.bitRate() > 0 && service.equals(data.transparent() ? TRANSPARENT : NON_TRANSPARENT)
                : channel instanceof ChannelType.Signalling && service.equals(SIGNALLING);
        if (!suits) {
            throw new IllegalArgumentException("'" + hex + "' is no Channel Type for " + service + " service");
        }
        return channel;
    }

    @Nullable
    ChannelType signalling() {
        return signalling;
    }

    /** A channel that permits these codecs of GSM, in this order. Null if there are none. */
    static @Nullable ChannelType speech(List<CodecType> codecs) {
        List<SpeechVersion> versions = codecs.stream()
                .map(codec -> codec.version)
                .filter(Objects::nonNull)
                .toList();
        if (versions.isEmpty()) {
            return null;
        }
        boolean half = codecs.get(0).isHalfRate();
        if (codecs.stream().allMatch(codec -> codec.isHalfRate() == half)) {
            return new ChannelType.Speech(half ? ChannelType.HALF_RATE : ChannelType.FULL_RATE, versions);
        }
        return new ChannelType.Speech(
                half ? ChannelType.HALF_RATE_PREFERRED : ChannelType.FULL_RATE_PREFERRED, versions);
    }

    /**
     * The first channel of the RAB's row that the mobile has, or null. Non-transparent data has flow control, so it
     * makes do with a slower row.
     */
    @Nullable
    ChannelType data(RabParameters rab, Stored stored) {
        Service service =
                rab.trafficClass() == RabParameters.TrafficClass.CONVERSATIONAL ? transparent : nonTransparent;
        Map.Entry<Integer, List<ChannelType.Data>> row =
                service.channels().ceilingEntry(rab.maxBitrate().get(0));
        while (row != null) {
            for (ChannelType.Data channel : row.getValue()) {
                ChannelType.Data fitted = Capabilities.fit(channel, Math.min(row.getKey(), channel.bitRate()), stored);
                if (fitted != null) {
                    return fitted;
                }
            }
            row = service == transparent ? null : service.channels().lowerEntry(row.getKey());
        }
        return null;
    }

    /** @throws Refusal if the rate's code is a reserved one, or no row gives a RAB for it */
    Profile rab(ChannelType.Data channel) {
        int rate = channel.bitRate();
        Map.Entry<Integer, Profile> row =
                (channel.transparent() ? transparent : nonTransparent).rabs().ceilingEntry(rate);
        if (rate == 0 || row == null || row.getValue() == null) {
            throw new Refusal(Event.UNSUPPORTED_BEARER, "no RAB stands for the data rate of the Channel Type");
        }
        return row.getValue();
    }
}
