package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The PERFORM LOCATION RESPONSE message (TS 48.008 3.2.1). */
public record PerformLocationResponse(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.PERFORM_LOCATION_RESPONSE.code();
    }

    public @Nullable Octets locationEstimate() {
        return elements.get(Ie.LOCATION_ESTIMATE);
    }

    public @Nullable Octets lcsCause() {
        return elements.get(Ie.LCS_CAUSE);
    }
}
