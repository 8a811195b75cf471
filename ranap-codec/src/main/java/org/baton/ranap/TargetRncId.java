package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** An RNC as the target of a relocation (TS 25.413 9.2.1.25). */
public record TargetRncId(Lai lai, @Nullable Integer rac, int rncId, Extensions extensions) implements TargetId {

    /** An id above 4095 goes into the Extended RNC-ID. */
    public TargetRncId(Lai lai, int rncId) {
        this(lai, null, Math.min(rncId, Fields.MAX_RNC_ID), Fields.extendedRncId(rncId));
    }

    /** The Extended RNC-ID where there is one, else {@link #rncId}. */
    public int effectiveRncId() {
        return Fields.effectiveRncId(rncId, extensions);
    }

    static TargetRncId read(PerReader in) {
        boolean hasRac = in.bit();
        boolean hasExtensions = in.bit();
        return new TargetRncId(
                Lai.read(in),
                hasRac ? in.bits(8) : null,
                in.integer(0, Fields.MAX_RNC_ID),
                Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(rac != null);
        out.bit(extensions.hasElements());
        lai.write(out);
        if (rac != null) {
            out.bits(rac, 8);
        }
        out.integer(rncId, 0, Fields.MAX_RNC_ID);
        extensions.writeElements(out);
    }
}
