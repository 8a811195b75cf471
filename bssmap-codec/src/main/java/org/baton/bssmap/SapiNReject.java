package org.baton.bssmap;

/** The SAPI N REJECT message (TS 48.008 3.2.1). */
public record SapiNReject(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.SAPI_N_REJECT.code();
    }

    public int dlci() {
        return elements.require(Ie.DLCI);
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
