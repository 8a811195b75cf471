package org.baton.ranap;

import java.util.List;

/** The transport channels of a RAB, by subflow (TS 25.413 9.2.1.28). */
public record RabTrChMapping(int rabId, List<TrChId> channels, Extensions extensions) {

    public RabTrChMapping {
        channels = List.copyOf(channels);
    }

    static RabTrChMapping read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new RabTrChMapping(
                in.bits(8), in.list(Fields.MAX_SUBFLOWS, TrChId::read), Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        out.bits(rabId, 8);
        out.list(channels, Fields.MAX_SUBFLOWS, TrChId::write);
        extensions.write(out);
    }
}
