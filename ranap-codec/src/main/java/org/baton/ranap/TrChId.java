package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** The transport channels of one subflow (TS 25.413 9.2.1.28). */
public record TrChId(
        @Nullable Integer dchId,
        @Nullable Integer dschId,
        @Nullable Integer uschId,
        Extensions extensions) {

    static TrChId read(PerReader in) {
        boolean extended = in.bit();
        boolean hasDchId = in.bit();
        boolean hasDschId = in.bit();
        boolean hasUschId = in.bit();
        boolean hasExtensions = in.bit();
        return new TrChId(
                hasDchId ? in.integer(0, 255) : null,
                hasDschId ? in.integer(0, 255) : null,
                hasUschId ? in.integer(0, 255) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(dchId != null);
        out.bit(dschId != null);
        out.bit(uschId != null);
        out.bit(extensions.hasElements());
        Fields.writeOptional(dchId, 255, out);
        Fields.writeOptional(dschId, 255, out);
        Fields.writeOptional(uschId, 255, out);
        extensions.write(out);
    }
}
