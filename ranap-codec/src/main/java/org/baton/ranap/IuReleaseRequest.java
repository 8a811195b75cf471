package org.baton.ranap;

/** IU RELEASE REQUEST (TS 25.413 9.1.6). */
public record IuReleaseRequest(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.IU_RELEASE_REQUEST;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }
}
