package org.baton.ranap;

import org.baton.base.Plmn;

/** An RNC as the source of a relocation (TS 25.413 9.2.1.24). */
public record SourceRncId(Plmn plmn, int rncId, Extensions extensions) implements SourceId {

    /** An id above 4095 goes into the Extended RNC-ID. */
    public SourceRncId(Plmn plmn, int rncId) {
        this(plmn, Math.min(rncId, Fields.MAX_RNC_ID), Fields.extendedRncId(rncId));
    }

    /** The Extended RNC-ID where there is one, else {@link #rncId}. */
    public int effectiveRncId() {
        return Fields.effectiveRncId(rncId, extensions);
    }

    static SourceRncId read(PerReader in) {
        boolean hasExtensions = in.bit();
        return new SourceRncId(
                Fields.readPlmn(in), in.integer(0, Fields.MAX_RNC_ID), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasElements());
        Fields.writePlmn(plmn, out);
        out.integer(rncId, 0, Fields.MAX_RNC_ID);
        extensions.writeElements(out);
    }
}
