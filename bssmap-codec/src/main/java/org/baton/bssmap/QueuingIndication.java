package org.baton.bssmap;

/** The QUEUING INDICATION message (TS 48.008 3.2.1). */
public record QueuingIndication(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.QUEUING_INDICATION.code();
    }
}
