package org.baton.ranap;

/** RELOCATION DETECT (TS 25.413 9.1.13). */
public record RelocationDetect(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_DETECT;
    }
}
