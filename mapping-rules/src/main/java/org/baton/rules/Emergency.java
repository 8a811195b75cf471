package org.baton.rules;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;

/** How an emergency call is known. */
public final class Emergency {
    private static final int CM_SERVICE_REQUEST = 0x0524;
    private static final int EMERGENCY_CALL_ESTABLISHMENT = 2;
    private static final int CALL_CONTROL = 0x03;
    private static final int EMERGENCY_SETUP = 0x0E;

    private Emergency() {}

    /** By the mobile's CM service type, or its EMERGENCY SETUP (TS 24.008 10.5.3.3 and 9.3.8). */
    public static boolean isAskedFor(Pdu uplink) {
        Octets nas = uplink.nas();
        if (nas == null || nas.length() < 2) {
            return false;
        }
        return Nas.type(nas) == CM_SERVICE_REQUEST
                ? nas.length() > 2 && (nas.get(2) & 0x0F) == EMERGENCY_CALL_ESTABLISHMENT
                : (nas.get(0) & 0x0F) == CALL_CONTROL && (nas.get(1) & 0x3F) == EMERGENCY_SETUP;
    }

    /** Whether a bearer of the call has that priority level or a higher one, of which 1 is the highest. */
    public static boolean hasPriority(Stored stored, int level) {
        try {
            Octets priority = stored.get(StoredItem.PRIORITY);
            int given = priority == null ? 0 : Ie.PRIORITY.decode(priority).level();
            return (given > 0 && given <= level)
                    || Bearers.given(stored).stream().anyMatch(rab -> Bearers.priorityLevel(rab) <= level);
        } catch (DecodeException unreadable) {
            return false;
        }
    }
}
