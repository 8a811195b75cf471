package org.baton.ranap;

import org.baton.base.Plmn;

/** An RNC among all networks (TS 25.413 9.2.1.39). */
public record GlobalRncId(Plmn plmn, int rncId) {

    static GlobalRncId read(PerReader in) {
        return new GlobalRncId(Fields.readPlmn(in), in.integer(0, Fields.MAX_RNC_ID));
    }

    void write(PerWriter out) {
        Fields.writePlmn(plmn, out);
        out.integer(rncId, 0, Fields.MAX_RNC_ID);
    }
}
