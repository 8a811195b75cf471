package org.baton.sigtran.m3ua;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One message, with its parameters in wire order, known or not. */
public record M3uaMessage(int messageClass, int messageType, List<Parameter> parameters) {
    public M3uaMessage {
        if ((messageClass | messageType) >>> 8 != 0) {
            throw new IllegalArgumentException("a message's class and type are from 0 to 255");
        }
        parameters = List.copyOf(parameters);
    }

    public static M3uaMessage of(MessageKind kind, List<Parameter> parameters) {
        return new M3uaMessage(kind.messageClass, kind.messageType, parameters);
    }

    public static M3uaMessage of(MessageKind kind, Parameter... parameters) {
        return of(kind, List.of(parameters));
    }

    public MessageKind kind() {
        return MessageKind.of(messageClass, messageType);
    }

    /** The first parameter with a tag. */
    public @Nullable Parameter find(int tag) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).tag() == tag) {
                return parameters.get(i);
            }
        }
        return null;
    }
}
