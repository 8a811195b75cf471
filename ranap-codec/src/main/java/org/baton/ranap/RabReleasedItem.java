package org.baton.ranap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A RAB that the RNC has released (TS 25.413 9.1.4). */
public record RabReleasedItem(
        int rabId,
        List<DataVolume> dataVolumes,
        @Nullable Integer dlGtpSequenceNumber,
        @Nullable Integer ulGtpSequenceNumber,
        Extensions extensions) {

    public RabReleasedItem {
        dataVolumes = List.copyOf(dataVolumes);
    }

    public RabReleasedItem(int rabId) {
        this(rabId, List.of(), null, null, Extensions.NONE);
    }

    static RabReleasedItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasDataVolumes = in.bit();
        boolean hasDlGtpSequenceNumber = in.bit();
        boolean hasUlGtpSequenceNumber = in.bit();
        boolean hasExtensions = in.bit();
        return new RabReleasedItem(
                in.bits(8),
                hasDataVolumes ? in.list(2, DataVolume::read) : List.of(),
                hasDlGtpSequenceNumber ? in.integer(0, 65_535) : null,
                hasUlGtpSequenceNumber ? in.integer(0, 65_535) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(!dataVolumes.isEmpty());
        out.bit(dlGtpSequenceNumber != null);
        out.bit(ulGtpSequenceNumber != null);
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        if (!dataVolumes.isEmpty()) {
            out.list(dataVolumes, 2, DataVolume::write);
        }
        Fields.writeOptional(dlGtpSequenceNumber, 65_535, out);
        Fields.writeOptional(ulGtpSequenceNumber, 65_535, out);
        extensions.write(out);
    }
}
