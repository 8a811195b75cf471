package org.baton.ranap;

import org.baton.base.Plmn;

/** A service area (TS 25.413 9.2.3.9). */
public record Sai(Plmn plmn, int lac, int sac, Extensions extensions) implements SourceId, AreaIdentity {

    public Sai(Plmn plmn, int lac, int sac) {
        this(plmn, lac, sac, Extensions.NONE);
    }

    static Sai read(PerReader in) {
        boolean hasExtensions = in.bit();
        return new Sai(Fields.readPlmn(in), in.bits(16), in.bits(16), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasElements());
        Fields.writePlmn(plmn, out);
        out.bits(lac, 16);
        out.bits(sac, 16);
        extensions.writeElements(out);
    }
}
