package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** DIRECT TRANSFER (TS 25.413 9.1.34). */
public record DirectTransfer(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.DIRECT_TRANSFER;
    }

    public Octets nasPdu() {
        return elements.require(RanapIe.NAS_PDU);
    }

    public @Nullable Lai lai() {
        return elements.get(RanapIe.LAI);
    }

    public @Nullable Integer rac() {
        return elements.get(RanapIe.RAC);
    }

    public @Nullable Sai sai() {
        return elements.get(RanapIe.SAI);
    }

    public @Nullable Sapi sapi() {
        return elements.get(RanapIe.SAPI);
    }
}
