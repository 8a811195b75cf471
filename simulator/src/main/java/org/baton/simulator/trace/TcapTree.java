package org.baton.simulator.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.MapError;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.Tags;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Code;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.MapRefusal;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;

/** TCAP, and the MAP operations in it, as a tree. Other operations show their bare BER structure. */
final class TcapTree {
    private TcapTree() {}

    static Field of(Walk walk, Span pdu) {
        TcapMessage message = TcapCodec.decode(pdu.octets());
        int version = MapBody.version(message, walk.mapVersion());
        List<Field> fields = transaction(message);
        if (message.dialogue() != null) {
            fields.add(dialogue(walk, message.dialogue()));
        }
        for (Component component : message.components()) {
            fields.add(component(component, version).with(parameter(walk, component, version, pdu)));
        }
        return new Field("TCAP", name(message), fields);
    }

    static String name(TcapMessage message) {
        String type = message.type().name();
        return type.charAt(0) + type.substring(1).toLowerCase(Locale.ROOT);
    }

    private static List<Field> transaction(TcapMessage message) {
        List<Field> fields = new ArrayList<>();
        if (message instanceof TcapMessage.Begin begin) {
            fields.add(new Field("otid", begin.originatingId().hex()));
        } else if (message instanceof TcapMessage.Continue next) {
            fields.add(new Field("otid", next.originatingId().hex()));
            fields.add(new Field("dtid", next.destinationId().hex()));
        } else if (message instanceof TcapMessage.End end) {
            fields.add(new Field("dtid", end.destinationId().hex()));
        } else if (message instanceof TcapMessage.Abort abort) {
            fields.add(new Field("dtid", abort.destinationId().hex()));
            if (abort.cause() != null) {
                fields.add(new Field("p-abortCause", abort.cause().toString()));
            }
        }
        return fields;
    }

    private static Field dialogue(Walk walk, DialoguePortion dialogue) {
        List<Field> fields = new ArrayList<>();
        String kind = "abort";
        if (dialogue instanceof DialoguePortion.Request request) {
            kind = "request";
            fields.add(context(request.context()));
        } else if (dialogue instanceof DialoguePortion.Response response) {
            kind = "response";
            fields.add(context(response.context()));
            fields.add(new Field("result", response.accepted() ? "accepted" : "refused"));
            fields.add(
                    new Field("diagnostic", Values.words(response.diagnostic().name())));
        } else if (dialogue instanceof DialoguePortion.Abort abort) {
            fields.add(new Field("source", Values.words(abort.source().name())));
        }
        Object reason = dialogue instanceof DialoguePortion.Abort ? MapAbort.from(dialogue) : MapRefusal.from(dialogue);
        if (reason instanceof Enum<?> known) {
            fields.add(new Field("MAP reason", Values.words(known.name())));
        } else if (dialogue.userInformation() != null) {
            fields.add(walk.secret("user information", dialogue.userInformation()));
        }
        return new Field("dialogue", kind, fields);
    }

    private static Field context(ApplicationContext context) {
        String name = "handoverControlContext-v" + context.handoverControlVersion();
        return new Field("context", context.isHandoverControl() ? name + " (" + context + ")" : context.toString());
    }

    private static Field component(Component component, int version) {
        Operation operation = version == MapBody.FOREIGN ? null : MapBody.operation(component);
        String known = operation == null ? null : operation.asnName() + " (" + operation.code() + ")";
        if (component instanceof Component.Invoke invoke) {
            Field field =
                    component("invoke", known == null ? "operation " + invoke.operation() : known, invoke.invokeId());
            Integer linked = invoke.linkedId();
            return linked == null ? field : field.with(List.of(new Field("linked id", linked.toString())));
        }
        if (component instanceof Component.ReturnResult result) {
            String other = result.operation() == null ? "" : "operation " + result.operation();
            String type = result.last() ? "returnResultLast" : "returnResultNotLast";
            return component(type, known == null ? other : known, result.invokeId());
        }
        if (component instanceof Component.ReturnError error) {
            return component("returnError", error(error.error(), version).toString(), error.invokeId());
        }
        Component.Reject reject = (Component.Reject) component;
        String problem = reject.problem().toString();
        return reject.invokeId() == null
                ? new Field("reject", problem)
                : component("reject", problem, reject.invokeId());
    }

    private static Field component(String type, String value, int invokeId) {
        return new Field(type, value, List.of(new Field("invoke id", Integer.toString(invokeId))));
    }

    static Cause error(Code code, int version) {
        MapError error = version == MapBody.FOREIGN ? null : MapError.of(code);
        return error == null
                ? new Cause(Layer.TCAP, Cause.NO_VALUE, "error " + code)
                : new Cause(Layer.TCAP, error.code(), error.asnName());
    }

    private static List<Field> parameter(Walk walk, Component component, int version, Span pdu) {
        Octets element = MapBody.parameter(component);
        if (element == null) {
            return List.of();
        }
        Span span = pdu.locate(element);
        MapBody body = MapBody.of(component, version);
        if (body != null) {
            try {
                return List.of(map(walk, body, span));
            } catch (DecodeException e) {
                // Without a context, the operation code may be another protocol's: CAP uses 33 and 34 too.
                if (version != MapBody.UNKNOWN || element.get(0) == Tags.constructed(3)) {
                    return List.of(walk.malformed("MAP", span, e));
                }
            }
        }
        return List.of(walk.attempt(
                "parameter", span, () -> new Field("parameter", "", ber(walk, new BerReader("BER", element)))));
    }

    private static Field map(Walk walk, MapBody body, Span span) {
        Parameters parameters = body.decode();
        List<Field> fields = new ArrayList<>();
        Parameters.Builder known = Parameters.builder();
        for (Parameter<?> parameter : parameters) {
            Octets raw = requireNonNull(parameters.raw(parameter));
            known.putRaw(parameter, raw);
            fields.add(field(walk, parameter, requireNonNull(parameters.get(parameter)), span));
        }
        if (!known.build().equals(parameters)) {
            fields.add(new Field("with unknown elements", "", ber(walk, new BerReader("MAP", body.element()))));
        }
        return new Field("MAP", "version " + body.version(), fields);
    }

    private static Field field(Walk walk, Parameter<?> parameter, Object value, Span within) {
        String name = parameter.name();
        if (value instanceof AccessSignal signal) {
            Span span = within.locate(signal.signalInfo());
            return walk.attempt(name, span, () -> new Field(name, "", messages(walk, signal.protocol(), span)));
        }
        if (value instanceof Octets octets && parameter.isSecret()) {
            RanapIe<?> type = parameter == Parameter.ENCRYPTION_INFO
                    ? RanapIe.ENCRYPTION_INFORMATION
                    : RanapIe.INTEGRITY_PROTECTION_INFORMATION;
            Span span = within.locate(octets);
            return walk.attempt(name, span, () -> Values.field(walk, name, type.decode(octets), span));
        }
        if (value instanceof Octets octets && parameter == Parameter.EXTENSION_CONTAINER) {
            return walk.secret(name, octets);
        }
        return value instanceof Boolean ? new Field(name, "") : Values.field(walk, name, value, within);
    }

    private static List<Field> messages(Walk walk, AccessProtocol protocol, Span span) {
        List<Field> fields = new ArrayList<>();
        if (protocol == AccessProtocol.RANAP) {
            for (RanapMessage message : RanapCodec.decodeAll(span.octets())) {
                fields.add(RanapTree.of(walk, message, span));
            }
            return fields;
        }
        int origin = span.origin();
        for (Bssap message : BssapCodec.decodeAll(span.octets())) {
            fields.add(BssapTree.of(walk, message, origin));
            origin += BssapCodec.encodedLength(message);
        }
        return fields;
    }

    /** The codec's guard has bounded the depth. */
    private static List<Field> ber(Walk walk, BerReader reader) {
        List<Field> fields = new ArrayList<>();
        while (reader.hasNext()) {
            int tag = reader.peek();
            int number = tag > 0xFF ? tag >> 8 : tag & 0x1F;
            String name =
                    List.of("[UNIVERSAL ", "[APPLICATION ", "[", "[PRIVATE ").get(tag >> 6 & 3) + number + "]";
            if (Tags.isConstructed(tag)) {
                fields.add(new Field(tag == Tags.SEQUENCE ? "SEQUENCE" : name, "", ber(walk, reader.enter(tag))));
            } else {
                Octets contents = reader.contents(tag);
                boolean small = contents.length() < Blanks.SHORTEST_KEY;
                fields.add(small ? new Field(name, contents.hex()) : walk.secret(name, contents));
            }
        }
        return fields;
    }
}
