package org.baton.bssmap;

import org.baton.base.Octets;

/** The CONFUSION message (TS 48.008 3.2.1). */
public record Confusion(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CONFUSION.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }

    public Octets diagnostic() {
        return elements.require(Ie.DIAGNOSTIC);
    }
}
