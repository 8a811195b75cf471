package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.base.DecodeException;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Element;
import org.baton.bssmap.EncryptionInformation;
import org.baton.bssmap.Ie;
import org.baton.ranap.RanapIe;

/** BSSAP as a tree. */
final class BssapTree {
    static final Set<Ie<?>> LAYER_3 = Set.of(Ie.LAYER_3_INFORMATION, Ie.LAYER_3_MESSAGE_CONTENTS);

    private BssapTree() {}

    static Field of(Walk walk, Span pdu) {
        return of(walk, BssapCodec.decode(pdu.octets()), pdu.origin());
    }

    static Field of(Walk walk, Bssap message, int origin) {
        if (message instanceof Dtap dtap) {
            List<Field> fields = List.of(
                    new Field("DLCI", Values.hex(dtap.dlci())),
                    new Field("SAPI", Integer.toString(dtap.sapi())),
                    Nas.field("layer 3", dtap.layer3()));
            return new Field("BSSAP", "DTAP", fields);
        }
        Bssmap bssmap = (Bssmap) message;
        List<Field> fields = new ArrayList<>();
        int at = origin + 3;
        for (Element element : bssmap.elements().list()) {
            at += headerLength(element);
            Span value = new Span(element.value(), at);
            fields.add(walk.attempt(element.name(), value, () -> element(walk, element, value)));
            at += element.value().length();
        }
        bssmap.missing().forEach(ie -> fields.add(new Field("missing", ie.name())));
        return new Field("BSSAP", bssmap.name(), fields);
    }

    private static Field element(Walk walk, Element element, Span span) {
        Ie<?> ie = element.ie();
        if (ie == null) {
            return walk.secret(element.name(), element.value());
        }
        Object value = ie.decode(element.value());
        if (value instanceof EncryptionInformation information) {
            String permitted = IntStream.range(0, 8)
                    .filter(information::permitsA5)
                    .mapToObj(n -> "A5/" + n)
                    .collect(Collectors.joining(", "));
            Field key = information.key().isEmpty() ? new Field("key", "none") : walk.secret("key", information.key());
            return new Field(ie.name(), "", List.of(new Field("permitted", permitted), key));
        }
        if (ie.isSecret()) {
            return walk.secret(ie.name(), element.value());
        }
        if (ie == Ie.SOURCE_TO_TARGET_RNC_UMTS) {
            return container(walk, ie.name(), span);
        }
        if (ie == Ie.CHOSEN_ENCRYPTION_ALGORITHM && value instanceof Integer code && code >= 1 && code <= 8) {
            return new Field(ie.name(), "A5/" + (code - 1));
        }
        return LAYER_3.contains(ie)
                ? Nas.field(ie.name(), element.value())
                : Values.field(walk, ie.name(), value, span);
    }

    /** BSSMAP only carries the container, so one that is not RANAP's is no fault of this message. */
    private static Field container(Walk walk, String name, Span span) {
        try {
            return Values.field(walk, name, RanapIe.SOURCE_TO_TARGET_CONTAINER.decode(span.octets()), span);
        } catch (DecodeException opaque) {
            return walk.secret(name, span.octets());
        }
    }

    private static int headerLength(Element element) {
        Ie<?> ie = element.ie();
        return switch (ie == null ? Ie.Format.TLV : ie.format()) {
            case T, TV -> 1;
            case TLV -> 2;
            case TLV16 -> 3;
        };
    }
}
