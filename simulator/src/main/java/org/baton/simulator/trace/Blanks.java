package org.baton.simulator.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Element;
import org.baton.bssmap.Elements;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.Tags;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.TcapCodec;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.OtherMessage;
import org.baton.ranap.PrivateMessage;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.SourceToTargetContainer;
import org.jspecify.annotations.Nullable;

/** Zeroes the keys in application messages. Every result is as long as its input; what cannot be read is all zeroed. */
final class Blanks {
    /** Kc. Anything shorter is no key. */
    static final int SHORTEST_KEY = 8;

    private Blanks() {}

    /** Data of any protocol, as SCCP carries it. */
    static Octets data(Octets data) {
        Layer layer = SccpPayload.guess(data);
        return layer == null ? unknown(data) : message(layer, data);
    }

    static Octets message(Layer layer, Octets octets) {
        try {
            Octets blank =
                    switch (layer) {
                        case BSSAP -> bssap(octets);
                        case RANAP -> ranap(octets);
                        default -> tcap(octets);
                    };
            return blank.length() == octets.length() ? blank : zeros(octets);
        } catch (DecodeException unreadable) {
            return zeros(octets);
        }
    }

    static Octets zeros(Octets like) {
        return Octets.wrap(new byte[like.length()]);
    }

    /** Replaces every occurrence of a part. If there is none, the part is hidden somewhere, so all is zeroed. */
    static Octets replace(Octets whole, Octets part, Octets blank) {
        if (part.equals(blank)) {
            return whole;
        }
        int at = Span.indexOf(whole, part, 0);
        if (at < 0) {
            return zeros(whole);
        }
        byte[] result = whole.toByteArray();
        for (; at >= 0; at = Span.indexOf(whole, part, at + 1)) {
            for (int i = 0; i < part.length(); i++) {
                result[at + i] &= (byte) blank.get(i);
            }
        }
        return Octets.wrap(result);
    }

    private static Octets unknown(Octets value) {
        return value.length() < SHORTEST_KEY ? value : zeros(value);
    }

    private static Octets bssap(Octets octets) {
        Octets result = Octets.EMPTY;
        for (Bssap message : BssapCodec.decodeAll(octets)) {
            Bssap blank = message;
            if (message instanceof Bssmap bssmap) {
                List<Element> elements = bssmap.elements().list().stream()
                        .map(element -> new Element(element.id(), element(element.ie(), element.value())))
                        .toList();
                blank = Bssmap.of(bssmap.type(), Elements.of(elements));
            }
            result = result.concat(BssapCodec.encode(blank));
        }
        return result;
    }

    private static Octets element(@Nullable Ie<?> ie, Octets value) {
        if (ie == Ie.ENCRYPTION_INFORMATION && !value.isEmpty()) {
            return value.slice(0, 1).concat(zeros(value.slice(1)));
        }
        if (ie == Ie.SOURCE_TO_TARGET_RNC_UMTS) {
            return element(RanapIe.SOURCE_TO_TARGET_CONTAINER, value);
        }
        return ie == null || ie.isSecret() ? unknown(value) : value;
    }

    private static Octets ranap(Octets octets) {
        Octets result = Octets.EMPTY;
        for (RanapMessage message : RanapCodec.decodeAll(octets)) {
            RanapMessage blank = message instanceof PrivateMessage unopened
                    ? new PrivateMessage(unopened.criticality(), unknown(unopened.value()))
                    : new OtherMessage(
                            message.kind(),
                            message.procedureCode(),
                            message.criticality(),
                            org.baton.ranap.Elements.of(
                                    elements(message.elements().protocolIes()),
                                    elements(message.elements().protocolExtensions())));
            result = result.concat(RanapCodec.encode(blank));
        }
        return result;
    }

    private static List<ProtocolIe> elements(List<ProtocolIe> elements) {
        return elements.stream()
                .map(e -> new ProtocolIe(e.id(), e.criticality(), element(RanapIe.byId(e.id()), e.value())))
                .toList();
    }

    private static Octets element(@Nullable RanapIe<?> ie, Octets encoded) {
        if (ie == null || !ie.isSecret()) {
            return ie == null ? unknown(encoded) : encoded;
        }
        List<@Nullable Octets> keys;
        try {
            Object value = ie.decode(encoded);
            if (value instanceof EncryptionInformation information) {
                keys = List.of(information.key());
            } else if (value instanceof IntegrityProtectionInformation information) {
                keys = List.of(information.key());
            } else if (value instanceof SourceToTargetContainer container) {
                keys = Arrays.asList(container.integrityKey(), container.cipheringKey());
            } else {
                return zeros(encoded);
            }
        } catch (DecodeException unreadable) {
            return zeros(encoded);
        }
        Octets blank = encoded;
        for (Octets key : keys) {
            // IK and CK may be the same, so each is looked for in the original.
            blank = key == null ? blank : and(blank, replace(encoded, key, zeros(key)));
        }
        return blank;
    }

    /** Works on the primitive values, so that the structure survives whatever its length forms. */
    private static Octets tcap(Octets octets) {
        Octets blank = octets;
        for (Component component : TcapCodec.decode(octets).components()) {
            Octets element = MapBody.parameter(component);
            if (element == null) {
                continue;
            }
            Parameters parameters = parameters(component);
            List<Octets> leaves = new ArrayList<>();
            collect(new BerReader("MAP", element), leaves);
            for (Octets leaf : leaves) {
                blank = and(blank, replace(octets, leaf, leaf(parameters, leaf)));
            }
        }
        return blank;
    }

    private static Parameters parameters(Component component) {
        MapBody body = MapBody.of(component, MapBody.UNKNOWN);
        try {
            return body == null ? Parameters.EMPTY : body.decode();
        } catch (DecodeException unreadable) {
            return Parameters.EMPTY;
        }
    }

    private static void collect(BerReader reader, List<Octets> leaves) {
        while (reader.hasNext()) {
            int tag = reader.peek();
            if (Tags.isConstructed(tag)) {
                collect(reader.enter(tag), leaves);
            } else {
                leaves.add(reader.contents(tag));
            }
        }
    }

    private static Octets leaf(Parameters parameters, Octets leaf) {
        AccessSignal signal = parameters.get(Parameter.AN_APDU);
        if (signal != null && signal.signalInfo().equals(leaf)) {
            return message(signal.protocol() == AccessProtocol.BSSAP ? Layer.BSSAP : Layer.RANAP, leaf);
        }
        if (leaf.equals(parameters.get(Parameter.ENCRYPTION_INFO))) {
            return element(RanapIe.ENCRYPTION_INFORMATION, leaf);
        }
        if (leaf.equals(parameters.get(Parameter.INTEGRITY_PROTECTION_INFO))) {
            return element(RanapIe.INTEGRITY_PROTECTION_INFORMATION, leaf);
        }
        for (Parameter<?> parameter : parameters) {
            boolean open = !parameter.isSecret() && parameter != Parameter.EXTENSION_CONTAINER;
            if (open && Span.indexOf(requireNonNull(parameters.raw(parameter)), leaf, 0) >= 0) {
                return leaf;
            }
        }
        return unknown(leaf);
    }

    private static Octets and(Octets one, Octets other) {
        byte[] both = one.toByteArray();
        for (int i = 0; i < both.length; i++) {
            both[i] &= (byte) other.get(i);
        }
        return Octets.wrap(both);
    }
}
