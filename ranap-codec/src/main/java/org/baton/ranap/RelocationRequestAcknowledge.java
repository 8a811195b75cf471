package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** RELOCATION REQUEST ACKNOWLEDGE (TS 25.413 9.1.11). */
public record RelocationRequestAcknowledge(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_REQUEST_ACKNOWLEDGE;
    }

    public @Nullable TargetToSourceContainer container() {
        return elements.get(RanapIe.TARGET_TO_SOURCE_CONTAINER);
    }

    /** The container unopened, as BSSMAP carries it. */
    public @Nullable Octets rawContainer() {
        return elements.raw(RanapIe.TARGET_TO_SOURCE_CONTAINER.id());
    }

    public List<RabSetupAckItem> rabsSetUp() {
        return elements.items(RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK);
    }

    public List<RabCauseItem> rabsFailed() {
        return elements.items(RanapIe.RAB_FAILED_LIST);
    }

    public @Nullable Integer chosenIntegrityProtectionAlgorithm() {
        return elements.get(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM);
    }

    public @Nullable Integer chosenEncryptionAlgorithm() {
        return elements.get(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM);
    }

    public @Nullable Octets newBssToOldBss() {
        return elements.get(RanapIe.NEW_BSS_TO_OLD_BSS_INFORMATION);
    }
}
