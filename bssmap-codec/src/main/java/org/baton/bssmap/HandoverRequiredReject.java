package org.baton.bssmap;

/** The HANDOVER REQUIRED REJECT message (TS 48.008 3.2.1). */
public record HandoverRequiredReject(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_REQUIRED_REJECT.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
