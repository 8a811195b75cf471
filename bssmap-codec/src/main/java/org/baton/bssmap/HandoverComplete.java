package org.baton.bssmap;

import org.jspecify.annotations.Nullable;

/** The HANDOVER COMPLETE message (TS 48.008 3.2.1). */
public record HandoverComplete(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_COMPLETE.code();
    }

    public @Nullable Integer rrCause() {
        return elements.get(Ie.RR_CAUSE);
    }
}
