package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** RELOCATION REQUIRED (TS 25.413 9.1.9). */
public record RelocationRequired(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_REQUIRED;
    }

    public RelocationType relocationType() {
        return elements.require(RanapIe.RELOCATION_TYPE);
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }

    public SourceId sourceId() {
        return elements.require(RanapIe.SOURCE_ID);
    }

    public TargetId targetId() {
        return elements.require(RanapIe.TARGET_ID);
    }

    public @Nullable Octets classmark2() {
        return elements.get(RanapIe.CLASSMARK_INFORMATION_2);
    }

    public @Nullable Octets classmark3() {
        return elements.get(RanapIe.CLASSMARK_INFORMATION_3);
    }

    public @Nullable SourceToTargetContainer container() {
        return elements.get(RanapIe.SOURCE_TO_TARGET_CONTAINER);
    }

    /** The container unopened, as BSSMAP carries it. */
    public @Nullable Octets rawContainer() {
        return elements.raw(RanapIe.SOURCE_TO_TARGET_CONTAINER.id());
    }

    public @Nullable Octets oldBssToNewBss() {
        return elements.get(RanapIe.OLD_BSS_TO_NEW_BSS_INFORMATION);
    }

    public @Nullable Octets geranClassmark() {
        return elements.get(RanapIe.GERAN_CLASSMARK);
    }
}
