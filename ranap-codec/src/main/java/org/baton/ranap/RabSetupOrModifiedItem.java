package org.baton.ranap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A RAB that the RNC has set up or modified (TS 25.413 9.1.4). */
public record RabSetupOrModifiedItem(
        int rabId,
        @Nullable TransportLayerAddress address,
        @Nullable IuTransportAssociation association,
        List<DataVolume> dataVolumes,
        Extensions extensions) {

    public RabSetupOrModifiedItem {
        dataVolumes = List.copyOf(dataVolumes);
    }

    public RabSetupOrModifiedItem(
            int rabId, @Nullable TransportLayerAddress address, @Nullable IuTransportAssociation association) {
        this(rabId, address, association, List.of(), Extensions.NONE);
    }

    static RabSetupOrModifiedItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasAddress = in.bit();
        boolean hasAssociation = in.bit();
        boolean hasDataVolumes = in.bit();
        boolean hasExtensions = in.bit();
        return new RabSetupOrModifiedItem(
                in.bits(8),
                hasAddress ? TransportLayerAddress.read(in) : null,
                hasAssociation ? Fields.readAssociation(in) : null,
                hasDataVolumes ? in.list(2, DataVolume::read) : List.of(),
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(address != null);
        out.bit(association != null);
        out.bit(!dataVolumes.isEmpty());
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        if (address != null) {
            address.write(out);
        }
        if (association != null) {
            Fields.writeAssociation(association, out);
        }
        if (!dataVolumes.isEmpty()) {
            out.list(dataVolumes, 2, DataVolume::write);
        }
        extensions.write(out);
    }
}
