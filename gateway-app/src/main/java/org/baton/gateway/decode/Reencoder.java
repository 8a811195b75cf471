package org.baton.gateway.decode;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Element;
import org.baton.bssmap.Elements;
import org.baton.bssmap.Ie;
import org.baton.map.MapCodec;
import org.baton.map.Parameters;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.ranap.OtherMessage;
import org.baton.ranap.PrivateMessage;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.simulator.trace.Layer;
import org.baton.simulator.trace.MapBody;
import org.jspecify.annotations.Nullable;

/**
 * Builds a PDU again from its typed values, so that a difference shows what the codec does not keep. What a layer only
 * carries (user data, containers, unknown elements) is a string of octets to it.
 */
final class Reencoder {
    private Reencoder() {}

    /**
     * @throws DecodeException if the PDU is malformed
     * @throws IllegalArgumentException if a value that could be read cannot be written
     */
    static Octets reencode(Layer layer, Octets pdu) {
        return switch (layer) {
            case BSSAP -> BssapCodec.encode(bssap(BssapCodec.decode(pdu)));
            case RANAP -> RanapCodec.encode(ranap(RanapCodec.decode(pdu)));
            case TCAP -> TcapCodec.encode(tcap(TcapCodec.decode(pdu)));
            case SCCP -> SccpCodec.encode(SccpCodec.decode(pdu));
            case M3UA -> M3uaCodec.encode(m3ua(M3uaCodec.decode(pdu)));
            case ISUP -> throw new IllegalArgumentException("the ISUP codec keeps only some parameters");
        };
    }

    private static Bssap bssap(Bssap message) {
        if (!(message instanceof Bssmap bssmap)) {
            return message;
        }
        Elements.Builder elements = Elements.builder();
        for (Element element : bssmap.elements().list()) {
            Ie<?> ie = element.ie();
            elements.add(ie == null ? element : element(ie, element.value()));
        }
        return Bssmap.of(bssmap.type(), elements.build());
    }

    private static <T> Element element(Ie<T> ie, Octets value) {
        return Element.of(ie, ie.decode(value));
    }

    private static RanapMessage ranap(RanapMessage message) {
        if (message instanceof PrivateMessage) {
            return message;
        }
        return new OtherMessage(
                message.kind(),
                message.procedureCode(),
                message.criticality(),
                org.baton.ranap.Elements.of(
                        elements(message.elements().protocolIes()),
                        elements(message.elements().protocolExtensions())));
    }

    private static List<ProtocolIe> elements(List<ProtocolIe> elements) {
        return elements.stream()
                .map(e -> new ProtocolIe(e.id(), e.criticality(), value(RanapIe.byId(e.id()), e.value())))
                .toList();
    }

    private static <T> Octets value(@Nullable RanapIe<T> ie, Octets encoded) {
        try {
            return ie == null ? encoded : ie.encode(ie.decode(encoded));
        } catch (DecodeException ofAnotherSystem) {
            // The tree has passed this PDU, so this is a transparent container that is not RANAP's own.
            return encoded;
        }
    }

    private static TcapMessage tcap(TcapMessage message) {
        int version = MapBody.version(message, MapBody.UNKNOWN);
        List<Component> components =
                message.components().stream().map(c -> component(c, version)).toList();
        if (message instanceof TcapMessage.Begin m) {
            return new TcapMessage.Begin(m.originatingId(), m.dialogue(), components);
        } else if (message instanceof TcapMessage.Continue m) {
            return new TcapMessage.Continue(m.originatingId(), m.destinationId(), m.dialogue(), components);
        } else if (message instanceof TcapMessage.End m) {
            return new TcapMessage.End(m.destinationId(), m.dialogue(), components);
        }
        return message;
    }

    private static Component component(Component component, int version) {
        MapBody body = MapBody.of(component, version);
        if (body == null) {
            return component;
        }
        Parameters parameters;
        try {
            parameters = body.decode();
        } catch (DecodeException ofAnotherProtocol) {
            return component;
        }
        if (component instanceof Component.Invoke invoke) {
            Octets argument = MapCodec.encodeArgument(body.operation(), body.version(), parameters);
            return new Component.Invoke(invoke.invokeId(), invoke.linkedId(), invoke.operation(), argument);
        }
        Component.ReturnResult result = (Component.ReturnResult) component;
        Octets element = MapCodec.encodeResult(body.operation(), body.version(), parameters);
        return element == null
                ? result
                : new Component.ReturnResult(result.invokeId(), result.last(), result.operation(), element);
    }

    private static M3uaMessage m3ua(M3uaMessage message) {
        List<Parameter> parameters = message.parameters().stream()
                .map(p -> p.tag() == Parameter.PROTOCOL_DATA
                        ? ProtocolData.from(p).toParameter()
                        : p)
                .toList();
        return new M3uaMessage(message.messageClass(), message.messageType(), parameters);
    }
}
