package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** CN INVOKE TRACE (TS 25.413 9.1.25). */
public record CnInvokeTrace(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.CN_INVOKE_TRACE;
    }

    public @Nullable Octets traceType() {
        return elements.get(RanapIe.TRACE_TYPE);
    }

    public Octets traceReference() {
        return elements.require(RanapIe.TRACE_REFERENCE);
    }

    public @Nullable Octets triggerId() {
        return elements.get(RanapIe.TRIGGER_ID);
    }

    public @Nullable Octets omcId() {
        return elements.get(RanapIe.OMC_ID);
    }
}
