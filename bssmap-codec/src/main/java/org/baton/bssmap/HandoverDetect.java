package org.baton.bssmap;

/** The HANDOVER DETECT message (TS 48.008 3.2.1). */
public record HandoverDetect(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_DETECT.code();
    }
}
