package org.baton.bssmap;

/** The CLASSMARK REQUEST message (TS 48.008 3.2.1). */
public record ClassmarkRequest(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CLASSMARK_REQUEST.code();
    }
}
