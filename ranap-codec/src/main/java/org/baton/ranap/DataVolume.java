package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** Downlink packet data that was not delivered (TS 25.413 9.2.3.12 and 9.2.3.13). */
public record DataVolume(long undeliveredOctets, @Nullable Integer reference, Extensions extensions) {

    public DataVolume(long undeliveredOctets, @Nullable Integer reference) {
        this(undeliveredOctets, reference, Extensions.NONE);
    }

    static DataVolume read(PerReader in) {
        boolean extended = in.bit();
        boolean hasReference = in.bit();
        boolean hasExtensions = in.bit();
        return new DataVolume(
                in.wide(), hasReference ? in.integer(0, 255) : null, Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(reference != null);
        out.bit(extensions.hasElements());
        out.wide(undeliveredOctets);
        Fields.writeOptional(reference, 255, out);
        extensions.write(out);
    }
}
