package org.baton.simulator.trace;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.BssapCodec;
import org.baton.map.tcap.TcapCodec;
import org.baton.ranap.RanapCodec;
import org.baton.sigtran.sccp.OptionalPart;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpMessage;
import org.jspecify.annotations.Nullable;

/** What an SCCP message carries for its user. */
final class SccpPayload {
    private SccpPayload() {}

    static Octets data(SccpMessage message) {
        if (message instanceof SccpMessage.Addressed addressed) {
            return addressed.data();
        }
        return message instanceof SccpMessage.Dt1 dt1
                ? dt1.data()
                : optional(message).data();
    }

    static OptionalPart optional(SccpMessage message) {
        if (message instanceof SccpMessage.Cr cr) {
            return cr.optional();
        } else if (message instanceof SccpMessage.Cc cc) {
            return cc.optional();
        } else if (message instanceof SccpMessage.Cref cref) {
            return cref.optional();
        } else if (message instanceof SccpMessage.Rlsd rlsd) {
            return rlsd.optional();
        } else if (message instanceof SccpMessage.Xudt xudt) {
            return xudt.optional();
        }
        return message instanceof SccpMessage.Xudts xudts ? xudts.optional() : OptionalPart.NONE;
    }

    /** Whether the message says that it holds only part of its user's. The last DT1 of several does not say so. */
    static boolean isSegment(SccpMessage message) {
        Octets segmentation = optional(message).find(OptionalPart.SEGMENTATION);
        boolean whole = segmentation == null || (segmentation.get(0) & 0x8F) == 0x80;
        return !whole || (message instanceof SccpMessage.Dt1 dt1 && dt1.more());
    }

    static int ssn(SccpMessage message) {
        if (message instanceof SccpMessage.Cr cr) {
            return cr.called().ssn();
        }
        return message instanceof SccpMessage.Addressed addressed
                ? addressed.called().ssn()
                : SccpAddress.ABSENT;
    }

    /** The protocol that the called subsystem number stands for (TS 23.003 8), or null. */
    static @Nullable Layer addressed(SccpMessage message) {
        return switch (ssn(message)) {
            case SccpAddress.SSN_BSSAP -> Layer.BSSAP;
            case SccpAddress.SSN_RANAP -> Layer.RANAP;
            case SccpAddress.SSN_MSC -> message instanceof SccpMessage.Addressed ? Layer.TCAP : null;
            default -> null;
        };
    }

    /** The protocol that reads these octets as one whole message, or null. */
    static @Nullable Layer guess(Octets data) {
        // RANAP goes first: an IU RELEASE COMMAND starts like BSSMAP, and RANAP's lengths are the harder test.
        if (reads(() -> RanapCodec.decode(data))) {
            return Layer.RANAP;
        }
        if (reads(() -> BssapCodec.decode(data))) {
            return Layer.BSSAP;
        }
        return reads(() -> TcapCodec.decode(data)) ? Layer.TCAP : null;
    }

    private static boolean reads(Runnable decoder) {
        try {
            decoder.run();
            return true;
        } catch (DecodeException other) {
            return false;
        }
    }
}
