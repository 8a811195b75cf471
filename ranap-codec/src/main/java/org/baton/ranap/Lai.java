package org.baton.ranap;

import org.baton.base.Plmn;

/** A location area (TS 25.413 9.2.3.6). */
public record Lai(Plmn plmn, int lac, Extensions extensions) {

    public Lai(Plmn plmn, int lac) {
        this(plmn, lac, Extensions.NONE);
    }

    static Lai read(PerReader in) {
        boolean hasExtensions = in.bit();
        return new Lai(Fields.readPlmn(in), in.bits(16), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasElements());
        Fields.writePlmn(plmn, out);
        out.bits(lac, 16);
        extensions.writeElements(out);
    }
}
