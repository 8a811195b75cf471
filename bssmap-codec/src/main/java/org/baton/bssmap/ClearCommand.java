package org.baton.bssmap;

/** The CLEAR COMMAND message (TS 48.008 3.2.1). */
public record ClearCommand(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CLEAR_COMMAND.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
