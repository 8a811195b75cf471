package org.baton.ranap;

/** RELOCATION PREPARATION FAILURE (TS 25.413 9.1.15). */
public record RelocationPreparationFailure(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_PREPARATION_FAILURE;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }
}
