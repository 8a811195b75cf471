package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The COMMON ID message (TS 48.008 3.2.1). */
public record CommonId(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.COMMON_ID.code();
    }

    public String imsi() {
        return elements.require(Ie.IMSI);
    }

    public @Nullable Octets snaAccessInformation() {
        return elements.get(Ie.SNA_ACCESS_INFORMATION);
    }
}
