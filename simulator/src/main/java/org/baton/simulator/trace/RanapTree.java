package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.ranap.MessageType;
import org.baton.ranap.PrivateMessage;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;

/** RANAP as a tree. */
final class RanapTree {
    private RanapTree() {}

    static Field of(Walk walk, Span pdu) {
        return of(walk, RanapCodec.decode(pdu.octets()), pdu);
    }

    static Field of(Walk walk, RanapMessage message, Span pdu) {
        List<Field> fields = new ArrayList<>();
        fields.add(new Field("PDU", Values.words(message.kind().name())));
        fields.add(new Field("procedure code", Integer.toString(message.procedureCode())));
        fields.add(new Field("criticality", Values.words(message.criticality().name())));
        if (message instanceof PrivateMessage unopened) {
            fields.add(walk.secret("octets", unopened.value()));
        }
        fields.addAll(elements(walk, message.elements().protocolIes(), pdu));
        fields.addAll(elements(walk, message.elements().protocolExtensions(), pdu));
        RanapIe<?> missing = message.missingElement();
        if (missing != null) {
            fields.add(new Field("missing", missing.name()));
        }
        return new Field("RANAP", name(message), fields);
    }

    static String name(RanapMessage message) {
        MessageType type = message.type();
        return type == null ? "RANAP procedure " + message.procedureCode() : type.specName();
    }

    static List<Field> elements(Walk walk, List<ProtocolIe> elements, Span within) {
        List<Field> fields = new ArrayList<>();
        int from = 0;
        for (ProtocolIe element : elements) {
            Octets header = header(element);
            int at = Span.indexOf(within.octets(), header, from);
            from = at < 0 ? from : at + header.length() + element.value().length();
            Span value = new Span(element.value(), within.origin() + (at < 0 ? 0 : at + header.length()));
            RanapIe<?> ie = RanapIe.byId(element.id());
            if (ie == null) {
                fields.add(walk.secret("element " + element.id(), element.value()));
            } else {
                fields.add(walk.attempt(ie.name(), value, () -> element(walk, ie, value)));
            }
        }
        return fields;
    }

    private static Field element(Walk walk, RanapIe<?> ie, Span span) {
        Object value;
        try {
            value = ie.decode(span.octets());
        } catch (DecodeException e) {
            // The container of a relocation to another system follows that system's specification (TS 25.413
            // 9.2.1.30a).
            if (ie == RanapIe.SOURCE_TO_TARGET_CONTAINER || ie == RanapIe.TARGET_TO_SOURCE_CONTAINER) {
                return walk.secret(ie.name(), span.octets());
            }
            throw e;
        }
        if (value instanceof Octets octets && ie.isSecret()) {
            return walk.secret(ie.name(), octets);
        }
        if (value instanceof Octets octets && (ie == RanapIe.NAS_PDU || ie == RanapIe.L3_INFORMATION)) {
            return Nas.field(ie.name(), octets);
        }
        if (ie == RanapIe.CHOSEN_ENCRYPTION_ALGORITHM || ie == RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM) {
            return new Field(ie.name(), Phrases.algorithms(ie == RanapIe.CHOSEN_ENCRYPTION_ALGORITHM, List.of(value)));
        }
        return Values.field(walk, ie.name(), value, span);
    }

    /** The id, criticality and length that stand before a value. */
    private static Octets header(ProtocolIe element) {
        int length = element.value().length();
        Octets start =
                Octets.of(element.id() >> 8, element.id(), element.criticality().ordinal() << 6);
        return start.concat(length < 0x80 ? Octets.of(length) : Octets.of(0x80 | length >> 8, length));
    }
}
