package org.baton.ranap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A RAB that RELOCATION REQUEST asks for: RAB-SetupItem-RelocReq (TS 25.413 9.1.10). */
public record RabSetupItem(
        int rabId,
        @Nullable Integer nasSynchronisationIndicator,
        RabParameters parameters,
        @Nullable DataVolumeReporting dataVolumeReporting,
        List<PdpType> pdpTypes,
        UserPlaneInformation userPlane,
        TransportLayerAddress address,
        IuTransportAssociation association,
        @Nullable ServiceHandover serviceHandover,
        Extensions extensions) {

    public RabSetupItem {
        pdpTypes = List.copyOf(pdpTypes);
    }

    public RabSetupItem(
            int rabId,
            RabParameters parameters,
            UserPlaneInformation userPlane,
            TransportLayerAddress address,
            IuTransportAssociation association) {
        this(rabId, null, parameters, null, List.of(), userPlane, address, association, null, Extensions.NONE);
    }

    public RabSetupItem(
            int rabId,
            @Nullable Integer nasSynchronisationIndicator,
            RabParameters parameters,
            UserPlaneInformation userPlane,
            TransportLayerAddress address,
            IuTransportAssociation association,
            @Nullable ServiceHandover serviceHandover) {
        this(
                rabId,
                nasSynchronisationIndicator,
                parameters,
                null,
                List.of(),
                userPlane,
                address,
                association,
                serviceHandover,
                Extensions.NONE);
    }

    /** The same RAB on another bearer. */
    public RabSetupItem withTransport(TransportLayerAddress newAddress, IuTransportAssociation newAssociation) {
        return new RabSetupItem(
                rabId,
                nasSynchronisationIndicator,
                parameters,
                dataVolumeReporting,
                pdpTypes,
                userPlane,
                newAddress,
                newAssociation,
                serviceHandover,
                extensions);
    }

    static RabSetupItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasNasSynchronisationIndicator = in.bit();
        boolean hasDataVolumeReporting = in.bit();
        boolean hasPdpTypes = in.bit();
        boolean hasServiceHandover = in.bit();
        boolean hasExtensions = in.bit();
        return new RabSetupItem(
                in.bits(8),
                hasNasSynchronisationIndicator ? in.bits(4) : null,
                RabParameters.read(in),
                hasDataVolumeReporting ? DataVolumeReporting.CODEC.read(in) : null,
                hasPdpTypes ? in.list(2, PdpType.CODEC::read) : List.of(),
                UserPlaneInformation.read(in),
                TransportLayerAddress.read(in),
                Fields.readAssociation(in),
                hasServiceHandover ? ServiceHandover.CODEC.read(in) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(nasSynchronisationIndicator != null);
        out.bit(dataVolumeReporting != null);
        out.bit(!pdpTypes.isEmpty());
        out.bit(serviceHandover != null);
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        if (nasSynchronisationIndicator != null) {
            out.bits(nasSynchronisationIndicator, 4);
        }
        parameters.write(out);
        if (dataVolumeReporting != null) {
            DataVolumeReporting.CODEC.write(dataVolumeReporting, out);
        }
        if (!pdpTypes.isEmpty()) {
            out.list(pdpTypes, 2, PdpType.CODEC::write);
        }
        userPlane.write(out);
        address.write(out);
        Fields.writeAssociation(association, out);
        if (serviceHandover != null) {
            ServiceHandover.CODEC.write(serviceHandover, out);
        }
        extensions.write(out);
    }
}
