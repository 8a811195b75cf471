package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** A RAB that RAB ASSIGNMENT REQUEST asks for: the first value of the pair, holding the second (TS 25.413 9.1.3). */
public record RabSetupOrModifyItem(
        int rabId,
        @Nullable Integer nasSynchronisationIndicator,
        @Nullable RabParameters parameters,
        @Nullable UserPlaneInformation userPlane,
        @Nullable TransportLayerInformation transport,
        @Nullable ServiceHandover serviceHandover,
        Extensions extensions,
        RabSetupOrModifySecond second) {

    public RabSetupOrModifyItem(
            int rabId,
            @Nullable RabParameters parameters,
            @Nullable UserPlaneInformation userPlane,
            @Nullable TransportLayerInformation transport) {
        this(rabId, null, parameters, userPlane, transport, null, Extensions.NONE, RabSetupOrModifySecond.EMPTY);
    }

    public RabSetupOrModifyItem(
            int rabId,
            @Nullable Integer nasSynchronisationIndicator,
            @Nullable RabParameters parameters,
            @Nullable UserPlaneInformation userPlane,
            @Nullable TransportLayerInformation transport,
            @Nullable ServiceHandover serviceHandover) {
        this(
                rabId,
                nasSynchronisationIndicator,
                parameters,
                userPlane,
                transport,
                serviceHandover,
                Extensions.NONE,
                RabSetupOrModifySecond.EMPTY);
    }

    public RabSetupOrModifyItem withTransport(@Nullable TransportLayerInformation replacement) {
        return new RabSetupOrModifyItem(
                rabId,
                nasSynchronisationIndicator,
                parameters,
                userPlane,
                replacement,
                serviceHandover,
                extensions,
                second);
    }

    static RabSetupOrModifyItem read(PerReader in, RabSetupOrModifySecond second) {
        boolean extended = in.bit();
        boolean hasNasSynchronisationIndicator = in.bit();
        boolean hasParameters = in.bit();
        boolean hasUserPlane = in.bit();
        boolean hasTransport = in.bit();
        boolean hasServiceHandover = in.bit();
        boolean hasExtensions = in.bit();
        return new RabSetupOrModifyItem(
                in.bits(8),
                hasNasSynchronisationIndicator ? in.bits(4) : null,
                hasParameters ? RabParameters.read(in) : null,
                hasUserPlane ? UserPlaneInformation.read(in) : null,
                hasTransport ? TransportLayerInformation.read(in) : null,
                hasServiceHandover ? ServiceHandover.CODEC.read(in) : null,
                Extensions.read(in, hasExtensions, extended),
                second);
    }

    void writeFirst(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(nasSynchronisationIndicator != null);
        out.bit(parameters != null);
        out.bit(userPlane != null);
        out.bit(transport != null);
        out.bit(serviceHandover != null);
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        if (nasSynchronisationIndicator != null) {
            out.bits(nasSynchronisationIndicator, 4);
        }
        if (parameters != null) {
            parameters.write(out);
        }
        if (userPlane != null) {
            userPlane.write(out);
        }
        if (transport != null) {
            transport.write(out);
        }
        if (serviceHandover != null) {
            ServiceHandover.CODEC.write(serviceHandover, out);
        }
        extensions.write(out);
    }
}
