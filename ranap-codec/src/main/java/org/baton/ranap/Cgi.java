package org.baton.ranap;

import org.baton.base.Plmn;

/** A GSM cell as the target of a relocation (TS 25.413 9.2.1.25). */
public record Cgi(Plmn plmn, int lac, int ci, Extensions extensions) implements TargetId {

    public Cgi(Plmn plmn, int lac, int ci) {
        this(plmn, lac, ci, Extensions.NONE);
    }

    static Cgi read(PerReader in) {
        boolean hasExtensions = in.bit();
        return new Cgi(Fields.readPlmn(in), in.bits(16), in.bits(16), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasElements());
        Fields.writePlmn(plmn, out);
        out.bits(lac, 16);
        out.bits(ci, 16);
        extensions.writeElements(out);
    }
}
