package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;

/** Decodes a message to its last field, and makes it again from those fields. */
final class Rebuild {
    private Rebuild() {}

    static RanapMessage fromTypedValues(RanapMessage message) {
        Elements elements = message.elements();
        Elements fresh = Elements.of(again(elements.protocolIes()), again(elements.protocolExtensions()));
        return new OtherMessage(message.kind(), message.procedureCode(), message.criticality(), fresh);
    }

    private static List<ProtocolIe> again(List<ProtocolIe> fields) {
        return fields.stream().map(Rebuild::again).toList();
    }

    private static ProtocolIe again(ProtocolIe field) {
        RanapIe<?> ie = RanapIe.byId(field.id());
        return ie == null ? field : new ProtocolIe(field.id(), field.criticality(), again(ie, field.value()));
    }

    static <T> Octets again(RanapIe<T> ie, Octets encoded) {
        return ie.encode(ie.decode(encoded));
    }
}
