package org.baton.bssmap;

/** The CLEAR REQUEST message (TS 48.008 3.2.1). */
public record ClearRequest(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CLEAR_REQUEST.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
