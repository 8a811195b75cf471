package org.baton.simulator.trace;

import java.util.List;
import java.util.Locale;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;

/** ISUP as a tree, with the parameters that a handover's circuit depends on. */
final class IsupTree {
    private IsupTree() {}

    static Field of(Walk walk, Span pdu) {
        IsupMessage message = IsupCodec.decode(pdu.octets());
        Field cic = new Field("CIC", Integer.toString(message.cic()));
        List<Field> fields;
        if (message instanceof IsupMessage.Rel rel) {
            fields = List.of(cic, new Field("cause", Cause.ofQ850(rel.cause()).toString()));
        } else {
            fields = message instanceof IsupMessage.Signal
                    ? List.of(cic)
                    : Values.components(walk, (Record) message, pdu);
        }
        return new Field("ISUP", name(message), fields);
    }

    static String name(IsupMessage message) {
        if (message instanceof IsupMessage.Signal signal) {
            return signal.type().name();
        }
        return message instanceof IsupMessage.Other other
                ? "ISUP " + Values.hex(other.type())
                : message.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }
}
