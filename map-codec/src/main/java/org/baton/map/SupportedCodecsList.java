package org.baton.map;

import java.util.List;

/** The codecs for each radio access, the preferred one first (TS 29.002 17.7.1). An empty list is not sent. */
public record SupportedCodecsList(List<Codec> utran, List<Codec> geran) {
    public SupportedCodecsList {
        utran = List.copyOf(utran);
        geran = List.copyOf(geran);
        Constraints.range("number of UTRAN codecs", utran.size(), 0, Structures.MAX_CODECS);
        Constraints.range("number of GERAN codecs", geran.size(), 0, Structures.MAX_CODECS);
    }
}
