package org.baton.ranap;

/** SECURITY MODE REJECT (TS 25.413 9.1.28). */
public record SecurityModeReject(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.SECURITY_MODE_REJECT;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }
}
