package org.baton.bssmap;

/** The RESET ACKNOWLEDGE message (TS 48.008 3.2.1). */
public record ResetAcknowledge(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.RESET_ACKNOWLEDGE.code();
    }
}
