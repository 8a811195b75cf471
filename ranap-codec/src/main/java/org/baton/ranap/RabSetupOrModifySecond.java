package org.baton.ranap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a RAB assignment that an RNC may ignore, mostly for packet data (TS 25.413 9.1.3). */
public record RabSetupOrModifySecond(
        List<PdpType> pdpTypes,
        @Nullable DataVolumeReporting dataVolumeReporting,
        @Nullable Integer dlGtpSequenceNumber,
        @Nullable Integer ulGtpSequenceNumber,
        @Nullable Integer dlNPduSequenceNumber,
        @Nullable Integer ulNPduSequenceNumber,
        Extensions extensions) {
    public static final RabSetupOrModifySecond EMPTY =
            new RabSetupOrModifySecond(List.of(), null, null, null, null, null, Extensions.NONE);

    public RabSetupOrModifySecond {
        pdpTypes = List.copyOf(pdpTypes);
    }

    static RabSetupOrModifySecond read(PerReader in) {
        boolean extended = in.bit();
        boolean hasPdpTypes = in.bit();
        boolean hasDataVolumeReporting = in.bit();
        boolean hasDlGtpSequenceNumber = in.bit();
        boolean hasUlGtpSequenceNumber = in.bit();
        boolean hasDlNPduSequenceNumber = in.bit();
        boolean hasUlNPduSequenceNumber = in.bit();
        boolean hasExtensions = in.bit();
        return new RabSetupOrModifySecond(
                hasPdpTypes ? in.list(2, PdpType.CODEC::read) : List.of(),
                hasDataVolumeReporting ? DataVolumeReporting.CODEC.read(in) : null,
                hasDlGtpSequenceNumber ? in.integer(0, 65_535) : null,
                hasUlGtpSequenceNumber ? in.integer(0, 65_535) : null,
                hasDlNPduSequenceNumber ? in.integer(0, 65_535) : null,
                hasUlNPduSequenceNumber ? in.integer(0, 65_535) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(!pdpTypes.isEmpty());
        out.bit(dataVolumeReporting != null);
        out.bit(dlGtpSequenceNumber != null);
        out.bit(ulGtpSequenceNumber != null);
        out.bit(dlNPduSequenceNumber != null);
        out.bit(ulNPduSequenceNumber != null);
        out.bit(extensions.hasElements());
        if (!pdpTypes.isEmpty()) {
            out.list(pdpTypes, 2, PdpType.CODEC::write);
        }
        if (dataVolumeReporting != null) {
            DataVolumeReporting.CODEC.write(dataVolumeReporting, out);
        }
        Fields.writeOptional(dlGtpSequenceNumber, 65_535, out);
        Fields.writeOptional(ulGtpSequenceNumber, 65_535, out);
        Fields.writeOptional(dlNPduSequenceNumber, 65_535, out);
        Fields.writeOptional(ulNPduSequenceNumber, 65_535, out);
        extensions.write(out);
    }
}
