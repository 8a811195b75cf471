package org.baton.simulator.trace;

import java.util.List;
import java.util.Locale;
import org.baton.sigtran.sccp.SccpMessage;
import org.jspecify.annotations.Nullable;

/** The names of SCCP's messages and causes (Q.713 3.11 to 3.15). */
final class SccpNames {
    private static final List<String> RELEASE = table("""
            end user originated, end user congestion, end user failure, SCCP user originated, remote procedure error,
            inconsistent connection data, access failure, access congestion, subsystem failure, subsystem congestion,
            MTP failure, network congestion, reset timer expired, receive inactivity timer expired, reserved,
            unqualified, SCCP failure""");
    private static final List<String> RETURN = table("""
            no translation for such an address, no translation for this address, subsystem congestion,
            subsystem failure, unequipped user, MTP failure, network congestion, unqualified,
            error in message transport, error in local processing, destination cannot reassemble, SCCP failure,
            hop counter violation, segmentation not supported, segmentation failure""");
    private static final List<String> ERROR = table("""
            unassigned destination reference, inconsistent source reference, point code mismatch,
            service class mismatch, unqualified""");
    private static final List<String> REFUSAL = table("""
            end user originated, end user congestion, end user failure, SCCP user originated,
            destination address unknown, destination inaccessible, QoS not available (non-transient),
            QoS not available (transient), access failure, access congestion, subsystem failure, subsystem congestion,
            establishment timer expired, incompatible user data, reserved, unqualified, hop counter violation,
            SCCP failure, no translation for such an address, unequipped user""");

    private SccpNames() {}

    static String name(SccpMessage message) {
        return message.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }

    static @Nullable Cause cause(SccpMessage message) {
        if (message instanceof SccpMessage.Rlsd rlsd) {
            return cause(RELEASE, rlsd.cause());
        } else if (message instanceof SccpMessage.Cref cref) {
            return cause(REFUSAL, cref.cause());
        } else if (message instanceof SccpMessage.Udts udts) {
            return cause(RETURN, udts.cause());
        } else if (message instanceof SccpMessage.Xudts xudts) {
            return cause(RETURN, xudts.cause());
        }
        return message instanceof SccpMessage.Err err ? cause(ERROR, err.cause()) : null;
    }

    private static Cause cause(List<String> names, int value) {
        return new Cause(Layer.SCCP, value, value < names.size() ? names.get(value) : "unnamed");
    }

    private static List<String> table(String names) {
        return List.of(names.split(",\\s"));
    }
}
