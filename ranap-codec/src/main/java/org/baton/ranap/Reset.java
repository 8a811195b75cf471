package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** RESET (TS 25.413 9.1.39). */
public record Reset(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RESET;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }

    public CnDomain cnDomain() {
        return elements.require(RanapIe.CN_DOMAIN_INDICATOR);
    }

    public @Nullable GlobalRncId globalRncId() {
        return elements.get(RanapIe.GLOBAL_RNC_ID);
    }

    public @Nullable GlobalCnId globalCnId() {
        return elements.get(RanapIe.GLOBAL_CN_ID);
    }

    public @Nullable Integer extendedRncId() {
        return elements.get(RanapIe.EXTENDED_RNC_ID);
    }
}
