package org.baton.rules;

import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.jspecify.annotations.Nullable;

/** A place in a message, or beside it in MAP, that a row can read and write. */
sealed interface Field {
    /** As a rule file writes it. */
    String name();

    @Nullable
    Octets read(Signal signal);

    /** The value part. */
    record BssmapField(String name, Ie<?> ie, int occurrence) implements Field {
        @Override
        public @Nullable Octets read(Signal signal) {
            Bssmap message = signal.pdu().bssmap();
            return message == null ? null : message.elements().raw(ie.id(), occurrence);
        }
    }

    /**
     * The value in aligned PER.
     *
     * @param octetString the same element, if it is an OCTET STRING: then the value is its content
     */
    record RanapField(String name, RanapIe<?> ie, @Nullable RanapIe<Octets> octetString) implements Field {
        @Override
        public @Nullable Octets read(Signal signal) {
            RanapMessage message = signal.pdu().ranap();
            Octets raw = message == null ? null : message.elements().raw(ie.id());
            return raw == null || octetString == null ? raw : octetString.decode(raw);
        }

        Octets encode(Octets value) {
            return octetString == null ? value : octetString.encode(value);
        }
    }

    /** The contents octets. */
    record MapField(String name, Parameter<?> parameter) implements Field {
        @Override
        public @Nullable Octets read(Signal signal) {
            return signal.parameters().raw(parameter);
        }
    }

    record DtapField(String name, boolean dlci) implements Field {
        @Override
        public @Nullable Octets read(Signal signal) {
            Dtap dtap = signal.pdu().dtap();
            return dtap == null ? null : dlci ? Octets.of(dtap.dlci()) : dtap.layer3();
        }
    }
}
