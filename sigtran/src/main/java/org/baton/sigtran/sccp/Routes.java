package org.baton.sigtran.sccp;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.sccp.SccpSettings.Route;

/** Global title translation, by longest prefix (Q.714 2.4). */
final class Routes {
    private static final int POINT_CODE_BITS = 0x3FFF;

    private final Mtp mtp;
    private final List<Route> longestFirst;
    private final Set<String> ownTitles;

    Routes(Mtp mtp, SccpSettings settings) {
        this.mtp = mtp;
        ownTitles = settings.ownTitles();
        longestFirst = settings.routes().stream()
                .sorted(Comparator.comparingInt(route -> -route.prefix().length()))
                .toList();
    }

    int pointCodeOf(SccpAddress address) {
        GlobalTitle title = address.globalTitle();
        int translated = address.routeOnSsn() || title == null ? SccpAddress.ABSENT : translate(title);
        return translated != SccpAddress.ABSENT || address.pointCode() == SccpAddress.ABSENT
                ? translated
                : address.pointCode() & POINT_CODE_BITS;
    }

    int translate(GlobalTitle title) {
        Route best = null;
        for (Route route : longestFirst) {
            if (best != null && route.prefix().length() < best.prefix().length()) {
                break;
            }
            if (title.startsWith(route.prefix())) {
                if (mtp.isAvailable(route.pointCode())) {
                    return route.pointCode();
                }
                best = best == null ? route : best;
            }
        }
        return best == null ? SccpAddress.ABSENT : best.pointCode();
    }

    boolean leadsTo(SccpAddress address, int pointCode) {
        GlobalTitle title = address.globalTitle();
        int longest = 0;
        for (Route route : longestFirst) {
            if (title != null && route.prefix().length() >= longest && title.startsWith(route.prefix())) {
                if (route.pointCode() == pointCode) {
                    return true;
                }
                longest = route.prefix().length();
            }
        }
        return false;
    }

    boolean isOwn(GlobalTitle title) {
        return ownTitles.isEmpty() || ownTitles.contains(title.digits());
    }
}
