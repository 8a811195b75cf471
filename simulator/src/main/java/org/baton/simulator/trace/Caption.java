package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.MapRefusal;
import org.baton.map.tcap.TcapMessage;
import org.jspecify.annotations.Nullable;

/** What a {@link Message} is called. */
record Caption(String name, String label, @Nullable Cause cause, List<Pdu> pdus) {
    static Caption plain(String name, @Nullable Cause cause) {
        return new Caption(name, name, cause, List.of());
    }

    static Caption malformed(Layer layer, DecodeException fault) {
        return new Caption(
                Walk.MALFORMED,
                Walk.MALFORMED + " " + layer,
                new Cause(layer, Cause.NO_VALUE, String.valueOf(fault.getMessage())),
                List.of());
    }

    static Caption access(Layer layer, Octets octets) {
        List<Pdu> pdus = Pdu.allOf(layer, octets);
        return new Caption(pdus.get(0).name(), labels(pdus), firstCause(pdus), pdus);
    }

    /** @param asked the operations that the receiver has invoked, by invoke id: an empty result does not name its own */
    static Caption tcap(TcapMessage message, int version, Map<Integer, String> asked) {
        if (message instanceof TcapMessage.Abort abort) {
            return abort(abort);
        }
        List<Caption> parts = new ArrayList<>();
        message.components().forEach(component -> parts.add(component(component, version, asked)));
        if (parts.isEmpty()) {
            return plain("TC-" + message.type(), null);
        }
        return new Caption(
                parts.get(0).name,
                parts.stream().map(Caption::label).collect(Collectors.joining(", ")),
                parts.stream()
                        .map(Caption::cause)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                parts.stream().flatMap(part -> part.pdus.stream()).toList());
    }

    static String operation(Component.Invoke invoke, int version) {
        Operation operation = version == MapBody.FOREIGN ? null : Operation.of(invoke.operation());
        return operation == null ? "operation " + invoke.operation() : operation.asnName();
    }

    private static Caption component(Component component, int version, Map<Integer, String> asked) {
        if (component instanceof Component.Invoke invoke) {
            return carrying(operation(invoke, version), MapBody.of(component, version));
        }
        if (component instanceof Component.ReturnResult result) {
            Operation named = version == MapBody.FOREIGN ? null : MapBody.operation(result);
            String operation = named == null ? asked.get(result.invokeId()) : named.asnName();
            return carrying(answer(operation, "result"), MapBody.of(component, version));
        }
        if (component instanceof Component.ReturnError error) {
            return plain(answer(asked.get(error.invokeId()), "error"), TcapTree.error(error.error(), version));
        }
        Component.Reject reject = (Component.Reject) component;
        String operation = reject.invokeId() == null ? null : asked.get(reject.invokeId());
        return plain(answer(operation, "reject"), reason(reject.problem().toString()));
    }

    private static String answer(@Nullable String operation, String kind) {
        return operation == null ? kind : operation + " " + kind;
    }

    private static Caption carrying(String name, @Nullable MapBody body) {
        try {
            AccessSignal signal = body == null ? null : body.decode().get(Parameter.AN_APDU);
            if (signal == null) {
                return plain(name, null);
            }
            Layer layer = signal.protocol() == AccessProtocol.BSSAP ? Layer.BSSAP : Layer.RANAP;
            List<Pdu> pdus = Pdu.allOf(layer, signal.signalInfo());
            return new Caption(name, name + " [" + labels(pdus) + "]", firstCause(pdus), pdus);
        } catch (DecodeException e) {
            return new Caption(
                    name, name + " [" + Walk.MALFORMED + "]", reason(String.valueOf(e.getMessage())), List.of());
        }
    }

    private static Caption abort(TcapMessage.Abort abort) {
        if (abort.cause() != null) {
            return plain("P-ABORT", reason(abort.cause().toString()));
        }
        if (abort.dialogue() instanceof DialoguePortion.Response response) {
            MapRefusal refusal = MapRefusal.from(response);
            boolean offers = response.diagnostic() == DialoguePortion.Diagnostic.CONTEXT_NOT_SUPPORTED
                    && response.context().isHandoverControl();
            String why = Values.words(
                    refusal != null ? refusal.name() : response.diagnostic().name());
            String offer = offers ? ", offers version " + response.context().handoverControlVersion() : "";
            return plain("dialogue refused", reason(why + offer));
        }
        MapAbort why = MapAbort.from(abort.dialogue());
        String name = why instanceof MapAbort.Provider ? "P-ABORT" : "U-ABORT";
        return plain(name, why instanceof Enum<?> known ? reason(Values.words(known.name())) : null);
    }

    private static Cause reason(String text) {
        return new Cause(Layer.TCAP, Cause.NO_VALUE, text);
    }

    private static String labels(List<Pdu> pdus) {
        return pdus.stream().map(Pdu::label).collect(Collectors.joining(", "));
    }

    private static @Nullable Cause firstCause(List<Pdu> pdus) {
        return pdus.stream()
                .map(Pdu::cause)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
