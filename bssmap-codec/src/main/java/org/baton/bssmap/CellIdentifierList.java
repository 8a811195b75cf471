package org.baton.bssmap;

import java.util.List;

/**
 * Cells of one form, the most preferred first (TS 48.008 3.2.2.27).
 *
 * @param cells empty for the forms "no cell" and "all cells of the BSS"
 */
public record CellIdentifierList(int discriminator, List<CellIdentifier> cells) {
    public CellIdentifierList {
        if (!CellCoding.isDefined(discriminator)) {
            throw new IllegalArgumentException("discriminator " + discriminator + " is reserved");
        }
        for (CellIdentifier cell : cells) {
            if (cell.discriminator() != discriminator) {
                throw new IllegalArgumentException(cell + " is not of the list's form, " + discriminator);
            }
        }
        cells = CellCoding.hasFields(discriminator) ? List.copyOf(cells) : List.of();
    }

    /** Takes the form from the cells; with none, it is "no cell". */
    public static CellIdentifierList of(List<? extends CellIdentifier> cells) {
        CellIdentifier first = cells.isEmpty() ? new CellIdentifier.NoCell() : cells.get(0);
        return new CellIdentifierList(first.discriminator(), List.copyOf(cells));
    }

    public static CellIdentifierList of(CellIdentifier... cells) {
        return of(List.of(cells));
    }
}
