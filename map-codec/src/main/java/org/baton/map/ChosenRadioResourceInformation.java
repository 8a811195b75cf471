package org.baton.map;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** What a BSS chose: the values of BSSMAP's Chosen Channel and Speech Version (TS 29.002 17.7.1). */
public record ChosenRadioResourceInformation(
        @Nullable Octets channel, @Nullable Octets speechVersion) {
    public ChosenRadioResourceInformation {
        Constraints.size("chosenChannelInfo", channel, 1, 1);
        Constraints.size("chosenSpeechVersion", speechVersion, 1, 1);
    }
}
