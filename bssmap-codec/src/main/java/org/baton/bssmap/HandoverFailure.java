package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The HANDOVER FAILURE message (TS 48.008 3.2.1). */
public record HandoverFailure(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_FAILURE.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }

    public @Nullable Integer rrCause() {
        return elements.get(Ie.RR_CAUSE);
    }

    public @Nullable Octets geranClassmark() {
        return elements.get(Ie.GERAN_CLASSMARK);
    }
}
