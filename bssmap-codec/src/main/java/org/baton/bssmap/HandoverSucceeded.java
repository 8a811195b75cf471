package org.baton.bssmap;

/** The HANDOVER SUCCEEDED message (TS 48.008 3.2.1). */
public record HandoverSucceeded(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_SUCCEEDED.code();
    }
}
