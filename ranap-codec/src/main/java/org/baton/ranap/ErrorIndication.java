package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** ERROR INDICATION (TS 25.413 9.1.41). */
public record ErrorIndication(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.ERROR_INDICATION;
    }

    public @Nullable Cause cause() {
        return elements.get(RanapIe.CAUSE);
    }

    public @Nullable CnDomain cnDomain() {
        return elements.get(RanapIe.CN_DOMAIN_INDICATOR);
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
