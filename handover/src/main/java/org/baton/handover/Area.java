package org.baton.handover;

import java.util.Set;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/**
 * What a peer serves: the GSM cells of a location area, or one RNC.
 *
 * @param rnc the RNC id; null for GSM
 * @param cells the cell identities, where several BSSs share the location area; empty for all of them
 */
public record Area(Plmn plmn, int lac, @Nullable Integer rnc, Set<Integer> cells) {
    public Area {
        cells = Set.copyOf(cells);
    }
}
