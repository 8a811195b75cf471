package org.baton.ranap;

/** RELOCATION CANCEL ACKNOWLEDGE (TS 25.413 9.1.18). */
public record RelocationCancelAcknowledge(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_CANCEL_ACKNOWLEDGE;
    }
}
