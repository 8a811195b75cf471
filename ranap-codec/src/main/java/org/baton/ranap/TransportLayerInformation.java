package org.baton.ranap;

/** The core network's end of a bearer (TS 25.413 9.1.3). */
public record TransportLayerInformation(
        TransportLayerAddress address, IuTransportAssociation association, Extensions extensions) {

    public TransportLayerInformation(TransportLayerAddress address, IuTransportAssociation association) {
        this(address, association, Extensions.NONE);
    }

    static TransportLayerInformation read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new TransportLayerInformation(
                TransportLayerAddress.read(in),
                Fields.readAssociation(in),
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        address.write(out);
        Fields.writeAssociation(association, out);
        extensions.write(out);
    }
}
