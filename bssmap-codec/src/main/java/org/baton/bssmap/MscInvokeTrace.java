package org.baton.bssmap;

import org.baton.base.Octets;

/** The MSC INVOKE TRACE message (TS 48.008 3.2.1). */
public record MscInvokeTrace(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.MSC_INVOKE_TRACE.code();
    }

    public int traceType() {
        return elements.require(Ie.TRACE_TYPE);
    }

    public Octets traceReference() {
        return elements.require(Ie.TRACE_REFERENCE);
    }
}
