package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** RELOCATION FAILURE (TS 25.413 9.1.16). */
public record RelocationFailure(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_FAILURE;
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }

    public @Nullable Octets newBssToOldBss() {
        return elements.get(RanapIe.NEW_BSS_TO_OLD_BSS_INFORMATION);
    }

    public @Nullable Octets geranClassmark() {
        return elements.get(RanapIe.GERAN_CLASSMARK);
    }
}
