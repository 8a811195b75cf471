package org.baton.bssmap;

/** The CHANNEL MODIFY REQUEST message (TS 48.008 3.2.1). */
public record ChannelModifyRequest(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CHANNEL_MODIFY_REQUEST.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
