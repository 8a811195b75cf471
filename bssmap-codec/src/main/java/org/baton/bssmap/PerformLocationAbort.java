package org.baton.bssmap;

import org.baton.base.Octets;

/** The PERFORM LOCATION ABORT message (TS 48.008 3.2.1). */
public record PerformLocationAbort(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.PERFORM_LOCATION_ABORT.code();
    }

    public Octets lcsCause() {
        return elements.require(Ie.LCS_CAUSE);
    }
}
