package org.baton.simulator.trace;

import org.baton.base.Octets;
import org.baton.map.MapCodec;
import org.baton.map.Operation;
import org.baton.map.Parameters;
import org.baton.map.ber.Tags;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.TcapMessage;
import org.jspecify.annotations.Nullable;

/** The argument or the result of a handover operation, as one component carries it. */
public record MapBody(Operation operation, boolean isResult, int version, Octets element) {
    /** The version of a dialogue whose context has not been seen. */
    public static final int UNKNOWN = 0;

    /** The version of a dialogue in a context other than handoverControl version 2 or 3. */
    public static final int FOREIGN = -1;

    /** The version that a message's dialogue portion names, or else {@code otherwise}. */
    public static int version(TcapMessage message, int otherwise) {
        int named;
        if (message.dialogue() instanceof DialoguePortion.Request request) {
            named = request.context().handoverControlVersion();
        } else if (message.dialogue() instanceof DialoguePortion.Response response) {
            named = response.context().handoverControlVersion();
        } else {
            return otherwise;
        }
        return named == 2 || named == 3 ? named : FOREIGN;
    }

    /** Null if the component has no such parameter. An unknown version is told from the parameter's tag. */
    public static @Nullable MapBody of(Component component, int version) {
        Operation operation = operation(component);
        Octets element = parameter(component);
        if (operation == null || element == null || element.isEmpty() || version == FOREIGN) {
            return null;
        }
        boolean isResult = component instanceof Component.ReturnResult;
        // Version 3 tags every type [3], but for the result of sendEndSignal, which version 2 does not have.
        boolean third = element.get(0) == Tags.constructed(3) || (isResult && operation == Operation.SEND_END_SIGNAL);
        int told = third ? 3 : 2;
        return new MapBody(operation, isResult, version == UNKNOWN ? told : version, element);
    }

    /** @throws org.baton.base.DecodeException if the element is not of the operation's type */
    public Parameters decode() {
        return isResult
                ? MapCodec.decodeResult(operation, version, element)
                : MapCodec.decodeArgument(operation, version, element);
    }

    static @Nullable Operation operation(Component component) {
        if (component instanceof Component.Invoke invoke) {
            return Operation.of(invoke.operation());
        }
        if (component instanceof Component.ReturnResult result && result.operation() != null) {
            return Operation.of(result.operation());
        }
        return null;
    }

    static @Nullable Octets parameter(Component component) {
        if (component instanceof Component.Invoke invoke) {
            return invoke.parameter();
        }
        if (component instanceof Component.ReturnResult result) {
            return result.parameter();
        }
        return component instanceof Component.ReturnError error ? error.parameter() : null;
    }

    /** Leaves out the element, which may hold keys. */
    @Override
    public String toString() {
        return operation.asnName() + (isResult ? " result" : " argument") + ", version " + version;
    }
}
