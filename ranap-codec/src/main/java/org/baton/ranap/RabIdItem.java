package org.baton.ranap;

/** A RAB alone: RAB-QueuedItem and RAB-RelocationReleaseItem, which are alike (TS 25.413 9.1.4 and 9.1.12). */
public record RabIdItem(int rabId, Extensions extensions) {

    public RabIdItem(int rabId) {
        this(rabId, Extensions.NONE);
    }

    static RabIdItem read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new RabIdItem(in.bits(8), Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        extensions.write(out);
    }
}
