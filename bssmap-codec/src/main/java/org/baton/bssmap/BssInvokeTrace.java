package org.baton.bssmap;

import org.baton.base.Octets;

/** The BSS INVOKE TRACE message (TS 48.008 3.2.1). */
public record BssInvokeTrace(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.BSS_INVOKE_TRACE.code();
    }

    public int traceType() {
        return elements.require(Ie.TRACE_TYPE);
    }

    public Octets traceReference() {
        return elements.require(Ie.TRACE_REFERENCE);
    }
}
