package org.baton.ranap;

/** IU RELEASE COMMAND (TS 25.413 9.1.7). */
public record IuReleaseCommand(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.IU_RELEASE_COMMAND;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }
}
