package org.baton.handover;

import static java.util.Objects.requireNonNull;

import org.baton.base.DecodeException;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.Ie;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.rules.Pdu;
import org.jspecify.annotations.Nullable;

/** What a connection is called in connectionless messages, as its own messages have shown, whoever chose it. */
final class Identifiers {
    private static final int NONE = -1;

    /** On Iu the Iu signalling connection identifier; on A the call identifier. */
    long connection = NONE;

    int circuit = NONE;

    void learn(Pdu pdu) {
        Integer id = in(pdu);
        CircuitIdentityCode code = pdu.get(Ie.CIRCUIT_IDENTITY_CODE);
        if (id != null || code != null) {
            // An assignment may move a call between a circuit and IP, which frees what it had.
            connection = id == null ? NONE : Integer.toUnsignedLong(id);
            circuit = code == null ? NONE : code.value();
        }
    }

    /** The connection's identifier in a message, if it has one. */
    static @Nullable Integer in(Pdu pdu) {
        try {
            Integer id = pdu.get(RanapIe.IU_SIG_CON_ID);
            return id == null ? pdu.get(Ie.CALL_IDENTIFIER) : id;
        } catch (DecodeException unreadable) {
            // The message is for its receiver to judge, and no reset can name what cannot be read.
            return null;
        }
    }

    static Pdu with(Pdu pdu, int id) {
        RanapMessage ranap = pdu.ranap();
        return ranap == null
                ? Pdu.of(requireNonNull(pdu.bssmap()).with(Ie.CALL_IDENTIFIER, id))
                : Pdu.of(ranap.toBuilder().add(RanapIe.IU_SIG_CON_ID, id).build());
    }
}
