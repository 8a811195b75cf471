package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The HANDOVER REQUIRED message (TS 48.008 3.2.1). */
public record HandoverRequired(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_REQUIRED.code();
    }

    /** Whether the BSS asks for a HANDOVER REQUIRED REJECT if no handover follows. */
    public boolean responseRequested() {
        return elements.has(Ie.RESPONSE_REQUEST);
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }

    public CellIdentifierList cells() {
        return elements.require(Ie.CELL_IDENTIFIER_LIST);
    }

    public @Nullable Octets oldBssToNewBss() {
        return elements.get(Ie.OLD_BSS_TO_NEW_BSS);
    }

    public @Nullable Octets sourceToTargetRnc() {
        return elements.get(Ie.SOURCE_TO_TARGET_RNC_UMTS);
    }

    public @Nullable Octets geranClassmark() {
        return elements.get(Ie.GERAN_CLASSMARK);
    }
}
