package org.baton.ranap;

/** IU RELEASE COMPLETE (TS 25.413 9.1.8). */
public record IuReleaseComplete(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.IU_RELEASE_COMPLETE;
    }
}
