package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** A RAB that the target has set up: RAB-SetupItem-RelocReqAck (TS 25.413 9.1.11). */
public record RabSetupAckItem(
        int rabId,
        @Nullable TransportLayerAddress address,
        @Nullable IuTransportAssociation association,
        Extensions extensions) {

    public RabSetupAckItem(
            int rabId, @Nullable TransportLayerAddress address, @Nullable IuTransportAssociation association) {
        this(rabId, address, association, Extensions.NONE);
    }

    static RabSetupAckItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasAddress = in.bit();
        boolean hasAssociation = in.bit();
        boolean hasExtensions = in.bit();
        return new RabSetupAckItem(
                in.bits(8),
                hasAddress ? TransportLayerAddress.read(in) : null,
                hasAssociation ? Fields.readAssociation(in) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(address != null);
        out.bit(association != null);
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        if (address != null) {
            address.write(out);
        }
        if (association != null) {
            Fields.writeAssociation(association, out);
        }
        extensions.write(out);
    }
}
