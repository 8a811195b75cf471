package org.baton.bssmap;

import org.baton.base.Plmn;

/** A cell, an area or an RNC, in each form of TS 48.008 3.2.2.17 and 3.2.2.27. */
public sealed interface CellIdentifier {
    /** The cell identification discriminator, which names the form. */
    int discriminator();

    /** The whole Cell Global Identification. */
    record Cgi(Plmn plmn, int lac, int ci) implements CellIdentifier {
        public Cgi {
            Values.unsigned("LAC", lac, 16);
            Values.unsigned("CI", ci, 16);
        }

        @Override
        public int discriminator() {
            return 0;
        }
    }

    /** A cell of the own PLMN. */
    record LacCi(int lac, int ci) implements CellIdentifier {
        public LacCi {
            Values.unsigned("LAC", lac, 16);
            Values.unsigned("CI", ci, 16);
        }

        @Override
        public int discriminator() {
            return 1;
        }
    }

    /** A cell by its Cell Identity alone. */
    record Ci(int ci) implements CellIdentifier {
        public Ci {
            Values.unsigned("CI", ci, 16);
        }

        @Override
        public int discriminator() {
            return 2;
        }
    }

    /** No cell is associated with the transaction. */
    record NoCell() implements CellIdentifier {
        @Override
        public int discriminator() {
            return 3;
        }
    }

    /** All cells of a location area. */
    record Lai(Plmn plmn, int lac) implements CellIdentifier {
        public Lai {
            Values.unsigned("LAC", lac, 16);
        }

        @Override
        public int discriminator() {
            return 4;
        }
    }

    /** All cells of a location area of the own PLMN. */
    record Lac(int lac) implements CellIdentifier {
        public Lac {
            Values.unsigned("LAC", lac, 16);
        }

        @Override
        public int discriminator() {
            return 5;
        }
    }

    /** All cells of the BSS. */
    record WholeBss() implements CellIdentifier {
        @Override
        public int discriminator() {
            return 6;
        }
    }

    /** The target RNC of an inter-system handover. */
    record PlmnLacRnc(Plmn plmn, int lac, int rncId) implements CellIdentifier {
        public PlmnLacRnc {
            Values.unsigned("LAC", lac, 16);
            Values.unsigned("RNC-ID", rncId, 16);
        }

        @Override
        public int discriminator() {
            return 8;
        }
    }

    /** The target RNC, by its RNC-ID alone. */
    record Rnc(int rncId) implements CellIdentifier {
        public Rnc {
            Values.unsigned("RNC-ID", rncId, 16);
        }

        @Override
        public int discriminator() {
            return 9;
        }
    }

    /** The target RNC, in the own PLMN. */
    record LacRnc(int lac, int rncId) implements CellIdentifier {
        public LacRnc {
            Values.unsigned("LAC", lac, 16);
            Values.unsigned("RNC-ID", rncId, 16);
        }

        @Override
        public int discriminator() {
            return 10;
        }
    }

    /** The service area in UTRAN that a mobile comes from. */
    record Sai(Plmn plmn, int lac, int sac) implements CellIdentifier {
        public Sai {
            Values.unsigned("LAC", lac, 16);
            Values.unsigned("SAC", sac, 16);
        }

        @Override
        public int discriminator() {
            return 11;
        }
    }

    /** A UTRAN cell, in cell load information. */
    record UtranCell(int lac, int rncId, int ci) implements CellIdentifier {
        public UtranCell {
            Values.unsigned("LAC", lac, 16);
            Values.unsigned("RNC-ID", rncId, 16);
            Values.unsigned("CI", ci, 16);
        }

        @Override
        public int discriminator() {
            return 12;
        }
    }
}
