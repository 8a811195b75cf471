package org.baton.ranap;

/** A RAB and a cause: RAB-FailedItem and RAB-ReleaseItem, which are alike (TS 25.413 9.1.3 and 9.1.4). */
public record RabCauseItem(int rabId, Cause cause, Extensions extensions) {

    public RabCauseItem(int rabId, Cause cause) {
        this(rabId, cause, Extensions.NONE);
    }

    static RabCauseItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new RabCauseItem(in.bits(8), Cause.read(in), Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        cause.write(out);
        extensions.write(out);
    }
}
