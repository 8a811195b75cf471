package org.baton.bssmap;

/** The RESET message (TS 48.008 3.2.1). */
public record Reset(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.RESET.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
