package org.baton.ranap;

/** RELOCATION CANCEL (TS 25.413 9.1.17). */
public record RelocationCancel(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_CANCEL;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }
}
