package org.baton.sigtran.sccp;

import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.jspecify.annotations.Nullable;

/**
 * A called or calling party address (Q.713 3.4).
 *
 * @param routeOnSsn the routing indicator; false routes on the global title
 * @param national the bit that is reserved for national use
 * @param pointCode or {@link #ABSENT}
 * @param ssn the subsystem number, or {@link #ABSENT}
 */
public record SccpAddress(
        boolean routeOnSsn,
        boolean national,
        int pointCode,
        int ssn,
        @Nullable GlobalTitle globalTitle) {
    public static final int ABSENT = -1;

    public static final int SSN_MANAGEMENT = 1;
    public static final int SSN_MSC = 8;
    public static final int SSN_RANAP = 142;
    public static final int SSN_BSSAP = 254;

    public SccpAddress {
        if (pointCode < ABSENT || pointCode > 0xFFFF || ssn < ABSENT || ssn > 0xFF) {
            throw new IllegalArgumentException("no SCCP address holds point code " + pointCode + " and SSN " + ssn);
        }
    }

    public static SccpAddress ofPointCode(int pointCode, int ssn) {
        return new SccpAddress(true, false, pointCode, ssn, null);
    }

    /** Routes on an international E.164 number. */
    public static SccpAddress ofGlobalTitle(String digits, int ssn) {
        return new SccpAddress(false, false, ABSENT, ssn, GlobalTitle.e164(digits));
    }

    /** Reads all that is left. */
    public static SccpAddress read(OctetReader in) {
        int indicator = in.u8();
        int pointCode = (indicator & 1) != 0 ? in.u8() | in.u8() << 8 : ABSENT;
        int ssn = (indicator & 2) != 0 ? in.u8() : ABSENT;
        int form = (indicator >> 2) & 0xF;
        GlobalTitle title = form != 0 || in.hasRemaining() ? GlobalTitle.read(form, in) : null;
        return new SccpAddress((indicator & 0x40) != 0, (indicator & 0x80) != 0, pointCode, ssn, title);
    }

    public void write(OctetWriter out) {
        out.u8((national ? 0x80 : 0)
                | (routeOnSsn ? 0x40 : 0)
                | (globalTitle == null ? 0 : globalTitle.indicator() << 2)
                | (ssn == ABSENT ? 0 : 2)
                | (pointCode == ABSENT ? 0 : 1));
        if (pointCode != ABSENT) {
            out.u8(pointCode).u8(pointCode >> 8);
        }
        if (ssn != ABSENT) {
            out.u8(ssn);
        }
        if (globalTitle != null) {
            globalTitle.write(out);
        }
    }

    int length() {
        int title = globalTitle == null ? 0 : globalTitle.length();
        return 1 + (pointCode == ABSENT ? 0 : 2) + (ssn == ABSENT ? 0 : 1) + title;
    }
}
