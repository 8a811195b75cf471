package org.baton.ranap;

/** A signalling connection in RESET RESOURCE or its acknowledgement (TS 25.413 9.1.44 and 9.1.45). */
public record ResetResourceItem(int iuSigConId, Extensions extensions) {

    public ResetResourceItem(int iuSigConId) {
        this(iuSigConId, Extensions.NONE);
    }

    /** The last id of the range that starts at {@link #iuSigConId}: that id itself, unless the item gives an end. */
    public int lastIuSigConId() {
        Integer end = extensions.get(RanapIe.IU_SIG_CON_ID_RANGE_END);
        return end == null ? iuSigConId : end;
    }

    static ResetResourceItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new ResetResourceItem(in.aligned(24), Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        out.aligned(iuSigConId, 24);
        extensions.write(out);
    }
}
