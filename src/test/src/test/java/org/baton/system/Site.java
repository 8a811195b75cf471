package org.baton.system;

import java.util.Arrays;
import java.util.List;
import org.baton.base.Plmn;
import org.baton.simulator.Cell;
import org.baton.simulator.Msc;

/**
 * One of the three MSC areas of the test network. Its gateway has point code n00, a core at n10, and two BSSs and two
 * RNSs at n01 to n04.
 */
enum Site {
    A,
    B,
    C;

    static final Plmn PLMN = Plmn.parse("001-01");

    int pointCode() {
        return 100 * (ordinal() + 1);
    }

    Msc msc() {
        return new Msc(pointCode(), "99970000" + pointCode());
    }

    /** The cell of the first or the second radio node of a system. */
    Cell cell(boolean umts, int which) {
        int lac = 10 * (ordinal() + 1) + (umts ? 2 : 0) + which;
        return umts ? Cell.umts(PLMN, lac, lac, 1) : Cell.gsm(PLMN, lac, 1);
    }

    Cell gsm() {
        return cell(false, 0);
    }

    Cell umts() {
        return cell(true, 0);
    }

    List<Cell> cells() {
        return List.of(cell(false, 0), cell(false, 1), cell(true, 0), cell(true, 1));
    }

    static Site of(Cell cell) {
        return values()[cell.lac() / 10 - 1];
    }

    static int pointCodeOf(Cell cell) {
        return of(cell).pointCode() + cell.lac() % 10 + 1;
    }

    static String nameOf(Cell cell) {
        return of(cell) + (cell.isUmts() ? "-rns" : "-bss") + cell.lac() % 2;
    }

    List<Site> others() {
        return Arrays.stream(values()).filter(site -> site != this).toList();
    }
}
