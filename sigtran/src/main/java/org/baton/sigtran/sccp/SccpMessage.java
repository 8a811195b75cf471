package org.baton.sigtran.sccp;

import org.baton.base.Octets;

/**
 * The messages of protocol classes 0 to 2 (Q.713 4). A {@code source} or {@code destination} is a local reference,
 * whose first octet is the lowest. No {@code toString} shows user data, which may hold a key.
 */
public sealed interface SccpMessage {
    /** In a connectionless {@code protocolClass}: return the message if it cannot be delivered (Q.713 3.6). */
    int RETURN_ON_ERROR = 0x80;

    /** A message for a connection section that exists already. */
    sealed interface Referenced extends SccpMessage {
        int destination();
    }

    /** A message that is routed by its addresses. */
    sealed interface Addressed extends SccpMessage {
        SccpAddress called();

        SccpAddress calling();

        Octets data();
    }

    /** Connection request. */
    record Cr(int source, int protocolClass, SccpAddress called, OptionalPart optional) implements SccpMessage {}

    /** Connection confirm. */
    record Cc(int destination, int source, int protocolClass, OptionalPart optional) implements Referenced {}

    /** Connection refused. */
    record Cref(int destination, int cause, OptionalPart optional) implements Referenced {}

    /** Released. */
    record Rlsd(int destination, int source, int cause, OptionalPart optional) implements Referenced {}

    /** Release complete. */
    record Rlc(int destination, int source) implements Referenced {}

    /** Data form 1. */
    record Dt1(int destination, boolean more, Octets data) implements Referenced {
        @Override
        public String toString() {
            return "Dt1[destination=" + destination + ", more=" + more + ", " + data.length() + " octets]";
        }
    }

    /** Protocol data unit error. */
    record Err(int destination, int cause) implements Referenced {}

    /** Inactivity test. Class 2 ignores {@code sequencing} and {@code credit}. */
    record It(int destination, int source, int protocolClass, int sequencing, int credit) implements Referenced {}

    /** Unitdata. */
    record Udt(int protocolClass, SccpAddress called, SccpAddress calling, Octets data) implements Addressed {
        @Override
        public String toString() {
            return describe(this, "protocolClass=" + protocolClass);
        }
    }

    /** Unitdata service: a UDT that came back. */
    record Udts(int cause, SccpAddress called, SccpAddress calling, Octets data) implements Addressed {
        @Override
        public String toString() {
            return describe(this, "cause=" + cause);
        }
    }

    /** Extended unitdata. */
    record Xudt(
            int protocolClass,
            int hopCounter,
            SccpAddress called,
            SccpAddress calling,
            Octets data,
            OptionalPart optional)
            implements Addressed {
        @Override
        public String toString() {
            return describe(this, "protocolClass=" + protocolClass + ", hopCounter=" + hopCounter);
        }
    }

    /** Extended unitdata service: an XUDT that came back. */
    record Xudts(int cause, int hopCounter, SccpAddress called, SccpAddress calling, Octets data, OptionalPart optional)
            implements Addressed {
        @Override
        public String toString() {
            return describe(this, "cause=" + cause + ", hopCounter=" + hopCounter);
        }
    }

    private static String describe(Addressed message, String fields) {
        return message.getClass().getSimpleName() + "[" + fields + ", called=" + message.called() + ", calling="
                + message.calling() + ", " + message.data().length() + " octets]";
    }
}
