package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * What a LOCATION RELATED DATA REQUEST asks for (TS 25.413 9.2.3.19).
 *
 * @param gpsAssistanceData coded as the value of Requested GPS Assistance Data in TS 49.031
 * @param additions what follows the extension marker, as in {@link Extensions}
 */
public record LocationDataRequestType(Data data, @Nullable Octets gpsAssistanceData, List<Octets> additions) {
    private static final int MAX_GPS_OCTETS = 38;
    private static final Enumerated<Data> DATA = Enumerated.extensible(Data.values(), 4);

    public enum Data {
        KEYS_FOR_OTDOA,
        KEYS_FOR_GPS,
        ASSISTANCE_FOR_OTDOA,
        ASSISTANCE_FOR_GPS,
        KEYS_FOR_GANSS,
        ASSISTANCE_FOR_GANSS,
        KEYS_FOR_GPS_AND_GANSS,
        ASSISTANCE_FOR_GPS_AND_GANSS;

        public boolean isKeys() {
            return name().startsWith("KEYS");
        }
    }

    public LocationDataRequestType {
        additions = List.copyOf(additions);
    }

    static LocationDataRequestType read(PerReader in) {
        boolean extended = in.bit();
        boolean hasGps = in.bit();
        return new LocationDataRequestType(
                DATA.read(in),
                hasGps ? in.octets(in.integer(1, MAX_GPS_OCTETS)) : null,
                extended ? Extensions.readAdditions(in) : List.of());
    }

    void write(PerWriter out) {
        out.bit(!additions.isEmpty());
        out.bit(gpsAssistanceData != null);
        DATA.write(data, out);
        if (gpsAssistanceData != null) {
            out.integer(gpsAssistanceData.length(), 1, MAX_GPS_OCTETS);
            out.octets(gpsAssistanceData);
        }
        Extensions.writeAdditions(additions, out);
    }
}
