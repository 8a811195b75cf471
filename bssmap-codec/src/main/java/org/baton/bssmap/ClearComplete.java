package org.baton.bssmap;

/** The CLEAR COMPLETE message (TS 48.008 3.2.1). */
public record ClearComplete(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CLEAR_COMPLETE.code();
    }
}
