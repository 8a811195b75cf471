package org.baton.bssmap;

/** The CIPHER MODE REJECT message (TS 48.008 3.2.1). */
public record CipherModeReject(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CIPHER_MODE_REJECT.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
