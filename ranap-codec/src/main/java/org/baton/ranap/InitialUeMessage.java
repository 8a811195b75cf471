package org.baton.ranap;

import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/** INITIAL UE MESSAGE (TS 25.413 9.1.33). */
public record InitialUeMessage(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.INITIAL_UE_MESSAGE;
    }

    public CnDomain cnDomain() {
        return elements.require(RanapIe.CN_DOMAIN_INDICATOR);
    }

    public Lai lai() {
        return elements.require(RanapIe.LAI);
    }

    public @Nullable Integer rac() {
        return elements.get(RanapIe.RAC);
    }

    public Sai sai() {
        return elements.require(RanapIe.SAI);
    }

    public Octets nasPdu() {
        return elements.require(RanapIe.NAS_PDU);
    }

    public int iuSigConId() {
        return elements.require(RanapIe.IU_SIG_CON_ID);
    }

    public GlobalRncId globalRncId() {
        return elements.require(RanapIe.GLOBAL_RNC_ID);
    }

    public @Nullable Octets geranClassmark() {
        return elements.get(RanapIe.GERAN_CLASSMARK);
    }

    public @Nullable Plmn selectedPlmnId() {
        return elements.get(RanapIe.SELECTED_PLMN_ID);
    }

    public @Nullable Imsi imsi() {
        return elements.get(RanapIe.PERMANENT_NAS_UE_ID);
    }

    public @Nullable Integer extendedRncId() {
        return elements.get(RanapIe.EXTENDED_RNC_ID);
    }
}
