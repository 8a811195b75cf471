package org.baton.ranap;

import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/** COMMON ID (TS 25.413 9.1.24). */
public record CommonId(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.COMMON_ID;
    }

    public Imsi imsi() {
        return elements.require(RanapIe.PERMANENT_NAS_UE_ID);
    }

    public @Nullable Plmn selectedPlmnId() {
        return elements.get(RanapIe.SELECTED_PLMN_ID);
    }
}
