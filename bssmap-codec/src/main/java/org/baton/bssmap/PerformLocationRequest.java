package org.baton.bssmap;

import org.baton.base.Octets;

/** The PERFORM LOCATION REQUEST message (TS 48.008 3.2.1). */
public record PerformLocationRequest(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.PERFORM_LOCATION_REQUEST.code();
    }

    public Octets locationType() {
        return elements.require(Ie.LOCATION_TYPE);
    }
}
