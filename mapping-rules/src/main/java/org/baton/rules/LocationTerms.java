package org.baton.rules;

import static org.baton.rules.Conversions.plain;
import static org.baton.rules.Locals.fact;
import static org.baton.rules.Locals.value;

import org.baton.base.Octets;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RequestType;

/** The local values and the conversions that location.yaml and requests.yaml name. */
final class LocationTerms {
    private LocationTerms() {}

    static void defineLocals() {
        fact("report-wanted", context -> context.trigger() == Event.LOCATION_WANTED);
        fact("direct-report", context -> {
            RequestType type = context.get(RanapIe.REQUEST_TYPE);
            return type != null && type.event() == RequestType.Event.DIRECT;
        });
        value("service-area", context -> {
            Octets cell = context.stored().get(StoredItem.CELL);
            return cell == null ? null : Cells.toAreaIdentity(cell);
        });
    }

    static void defineConversions() {
        plain(
                "standing-order",
                value -> switch (RanapIe.REQUEST_TYPE.decode(value).event()) {
                    case CHANGE_OF_SERVICE_AREA -> value;
                    case STOP_CHANGE_OF_SERVICE_AREA -> Octets.EMPTY;
                    default -> null;
                });
    }
}
