package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** A RAB that a BSS in GERAN Iu mode could not set up, with what the cell supports (TS 25.413 9.1.4). */
public record GeranRabFailedItem(
        int rabId, Cause cause, @Nullable Octets geranClassmark, Extensions extensions) {

    public GeranRabFailedItem(int rabId, Cause cause, @Nullable Octets geranClassmark) {
        this(rabId, cause, geranClassmark, Extensions.NONE);
    }

    static GeranRabFailedItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasGeranClassmark = in.bit();
        boolean hasExtensions = in.bit();
        return new GeranRabFailedItem(
                in.bits(8),
                Cause.read(in),
                hasGeranClassmark ? in.octetString() : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(geranClassmark != null);
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        cause.write(out);
        if (geranClassmark != null) {
            out.octetString(geranClassmark);
        }
        extensions.write(out);
    }
}
