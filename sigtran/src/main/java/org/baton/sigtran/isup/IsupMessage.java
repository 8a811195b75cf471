package org.baton.sigtran.isup;

import org.baton.base.Octets;

/** An ISUP message, with those of its parameters that a handover's circuit depends on (Q.763). */
public sealed interface IsupMessage {
    /** The circuit identification code, 0 to 4095. */
    int cic();

    /**
     * Initial address.
     *
     * @param medium the transmission medium requirement, such as a {@link Medium#code()}
     * @param natureOfAddress of the called number; 4 is international
     * @param called its digits, without the end-of-pulsing signal
     */
    record Iam(int cic, int medium, int natureOfAddress, String called) implements IsupMessage {
        public static final int INTERNATIONAL = 4;
    }

    /** Release, with a cause value of Q.850. */
    record Rel(int cic, int cause) implements IsupMessage {}

    /** Circuit group reset, of {@code cic} and the {@code range} circuits after it. */
    record Grs(int cic, int range) implements IsupMessage {}

    /** Circuit group reset acknowledgement. {@code status} has a bit for each circuit, set if it is blocked. */
    record Gra(int cic, int range, Octets status) implements IsupMessage {}

    /** A message whose type says all that we need: any but IAM, REL, GRS and GRA. */
    record Signal(int cic, MessageType type) implements IsupMessage {
        public Signal {
            if (type.hasVariablePart) {
                throw new IllegalArgumentException(type + " has a record of its own");
            }
        }
    }

    /** A message of any other type, unopened. */
    record Other(int cic, int type, Octets body) implements IsupMessage {}
}
