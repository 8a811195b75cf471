package org.baton.handover;

import org.baton.base.DecodeException;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.Ie;
import org.baton.ranap.RanapIe;
import org.baton.rules.Pdu;

/** What a connection is called in connectionless messages, as its own messages have shown, whoever chose it. */
final class Identifiers {
    static final long NONE = -1;

    /** On Iu the Iu signalling connection identifier; on A the call identifier. */
    long connection = NONE;

    int circuit = (int) NONE;

    void learn(Pdu pdu) {
        try {
            Integer id = pdu.get(RanapIe.IU_SIG_CON_ID);
            if (id == null) {
                id = pdu.get(Ie.CALL_IDENTIFIER);
            }
            CircuitIdentityCode code = pdu.get(Ie.CIRCUIT_IDENTITY_CODE);
            if (id != null || code != null) {
                // An assignment may move a call between a circuit and IP, which frees what it had.
                connection = id == null ? NONE : Integer.toUnsignedLong(id);
                circuit = code == null ? (int) NONE : code.value();
            }
        } catch (DecodeException unreadable) {
            // The message is for its receiver to judge, and no reset can name what cannot be read.
        }
    }

    long connection() {
        return connection;
    }

    long circuit() {
        return circuit;
    }
}
