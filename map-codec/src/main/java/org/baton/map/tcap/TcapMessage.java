package org.baton.map.tcap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** A TCAP message (Q.773 4.2.1). A transaction id has one to four octets. */
public sealed interface TcapMessage {
    /** The message types, with their tags. */
    enum Type {
        UNIDIRECTIONAL(0x61),
        BEGIN(0x62),
        END(0x64),
        CONTINUE(0x65),
        ABORT(0x67);

        final int tag;

        Type(int tag) {
            this.tag = tag;
        }
    }

    Type type();

    @Nullable
    DialoguePortion dialogue();

    List<Component> components();

    record Begin(Octets originatingId, @Nullable DialoguePortion dialogue, List<Component> components)
            implements TcapMessage {
        public Begin {
            checkId(originatingId);
            components = List.copyOf(components);
        }

        @Override
        public Type type() {
            return Type.BEGIN;
        }
    }

    record Continue(
            Octets originatingId,
            Octets destinationId,
            @Nullable DialoguePortion dialogue,
            List<Component> components) implements TcapMessage {
        public Continue {
            checkId(originatingId);
            checkId(destinationId);
            components = List.copyOf(components);
        }

        @Override
        public Type type() {
            return Type.CONTINUE;
        }
    }

    record End(Octets destinationId, @Nullable DialoguePortion dialogue, List<Component> components)
            implements TcapMessage {
        public End {
            checkId(destinationId);
            components = List.copyOf(components);
        }

        @Override
        public Type type() {
            return Type.END;
        }
    }

    /** From the peer's transaction sublayer if it has a cause; otherwise from its user, who may give no reason. */
    record Abort(
            Octets destinationId,
            @Nullable AbortCause cause,
            @Nullable DialoguePortion dialogue) implements TcapMessage {
        public Abort {
            checkId(destinationId);
            if (cause != null && dialogue != null) {
                throw new IllegalArgumentException("an Abort has a P-abort cause or a dialogue portion, not both");
            }
        }

        public static Abort byProvider(Octets destinationId, AbortCause cause) {
            return new Abort(destinationId, cause, null);
        }

        public static Abort byUser(Octets destinationId, @Nullable DialoguePortion dialogue) {
            return new Abort(destinationId, null, dialogue);
        }

        @Override
        public Type type() {
            return Type.ABORT;
        }

        @Override
        public List<Component> components() {
            return List.of();
        }
    }

    record Unidirectional(DialoguePortion.@Nullable Request dialogue, List<Component> components)
            implements TcapMessage {
        public Unidirectional {
            components = List.copyOf(components);
        }

        @Override
        public Type type() {
            return Type.UNIDIRECTIONAL;
        }
    }

    private static void checkId(Octets id) {
        if (id.isEmpty() || id.length() > 4) {
            throw new IllegalArgumentException("a transaction id has 1 to 4 octets, not " + id.length());
        }
    }
}
