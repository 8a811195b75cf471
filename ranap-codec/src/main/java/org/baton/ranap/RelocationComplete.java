package org.baton.ranap;

/** RELOCATION COMPLETE (TS 25.413 9.1.14). */
public record RelocationComplete(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_COMPLETE;
    }
}
