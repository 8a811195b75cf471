package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/** RELOCATION REQUEST (TS 25.413 9.1.10). */
public record RelocationRequest(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_REQUEST;
    }

    public @Nullable Imsi imsi() {
        return elements.get(RanapIe.PERMANENT_NAS_UE_ID);
    }

    public Cause cause() {
        return elements.require(RanapIe.CAUSE);
    }

    public CnDomain cnDomain() {
        return elements.require(RanapIe.CN_DOMAIN_INDICATOR);
    }

    public SourceToTargetContainer container() {
        return elements.require(RanapIe.SOURCE_TO_TARGET_CONTAINER);
    }

    /** The container unopened, as BSSMAP carries it. */
    public Octets rawContainer() {
        return elements.requireRaw(RanapIe.SOURCE_TO_TARGET_CONTAINER);
    }

    public List<RabSetupItem> rabsToSetUp() {
        return elements.items(RanapIe.RAB_SETUP_LIST_RELOC_REQ);
    }

    public @Nullable IntegrityProtectionInformation integrityProtectionInformation() {
        return elements.get(RanapIe.INTEGRITY_PROTECTION_INFORMATION);
    }

    public @Nullable EncryptionInformation encryptionInformation() {
        return elements.get(RanapIe.ENCRYPTION_INFORMATION);
    }

    public int iuSigConId() {
        return elements.require(RanapIe.IU_SIG_CON_ID);
    }

    public @Nullable GlobalCnId globalCnId() {
        return elements.get(RanapIe.GLOBAL_CN_ID);
    }

    public @Nullable Plmn selectedPlmnId() {
        return elements.get(RanapIe.SELECTED_PLMN_ID);
    }
}
