package org.baton.sigtran.link;

import java.util.List;
import org.baton.sigtran.Faults;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.Parameter;

/** Ends the handling of one M3UA message, which is then answered with ERR. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Faults.Kind kind;
    final ErrorCode code;
    /** What ERR carries besides the code: the value that was wrong. */
    final transient List<Parameter> offending;

    Refusal(Faults.Kind kind, ErrorCode code, String reason, Parameter... offending) {
        super(reason, null, false, false);
        this.kind = kind;
        this.code = code;
        this.offending = List.of(offending);
    }

    static Refusal unexpected(String reason) {
        return new Refusal(Faults.Kind.UNEXPECTED, ErrorCode.UNEXPECTED_MESSAGE, reason);
    }

    static Refusal context(int context) {
        return new Refusal(
                Faults.Kind.UNKNOWN_PEER,
                ErrorCode.INVALID_ROUTING_CONTEXT,
                "routing context " + Integer.toUnsignedString(context) + " is not one of its own",
                Parameter.of(Parameter.ROUTING_CONTEXT, context));
    }
}
