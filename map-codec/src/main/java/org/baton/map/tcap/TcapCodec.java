package org.baton.map.tcap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.ber.BerGuard;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.tcap.TcapMessage.Abort;
import org.baton.map.tcap.TcapMessage.Begin;
import org.baton.map.tcap.TcapMessage.Continue;
import org.baton.map.tcap.TcapMessage.End;
import org.baton.map.tcap.TcapMessage.Unidirectional;
import org.jspecify.annotations.Nullable;

/**
 * TCAP messages to and from octets (Q.773). Either length form is accepted at any depth, and the definite one is sent.
 *
 * <p>jSS7 codes the dialogue APDUs and the components. The envelope around them is read here, because jSS7's message
 * classes open the dialogue portion with a stream of their own, which {@link CheckedInput} could not protect.
 */
public final class TcapCodec {
    static final String LAYER = "TCAP";

    private static final int ORIGINATING_ID = 0x48;
    private static final int DESTINATION_ID = 0x49;
    private static final int ABORT_CAUSE = 0x4A;
    private static final int DIALOGUE_PORTION = 0x6B;
    private static final int COMPONENT_PORTION = 0x6C;
    private static final int MAX_ID_OCTETS = 4;
    private static final int USUAL_ENVELOPE_OCTETS = 64;
    private static final TcapMessage.Type[] TYPES = TcapMessage.Type.values();

    private TcapCodec() {}

    /** Decodes within {@link BerGuard#DEFAULT}'s limits. */
    public static TcapMessage decode(Octets message) {
        return decode(message, BerGuard.DEFAULT);
    }

    /** @throws DecodeException if the message is malformed or past a limit; {@link #salvage} may still read its ids */
    public static TcapMessage decode(Octets message, BerGuard guard) {
        BerReader outer = new BerReader(LAYER, guard.check(LAYER, message));
        TcapMessage.Type type = typeOf(outer.peek());
        if (type == null) {
            throw outer.fault("unrecognized message type 0x" + Integer.toHexString(message.get(0)));
        }
        BerReader body = outer.enter(type.tag);
        TcapMessage decoded =
                switch (type) {
                    case BEGIN -> new Begin(id(body, ORIGINATING_ID), dialogue(body), components(body));
                    case CONTINUE ->
                        new Continue(
                                id(body, ORIGINATING_ID), id(body, DESTINATION_ID), dialogue(body), components(body));
                    case END -> new End(id(body, DESTINATION_ID), dialogue(body), components(body));
                    case ABORT -> abort(body);
                    case UNIDIRECTIONAL -> unidirectional(body);
                };
        body.expectEnd();
        return decoded;
    }

    /** Looks at the first octet alone. */
    public static boolean isBegin(Octets message) {
        return !message.isEmpty() && message.get(0) == TcapMessage.Type.BEGIN.tag;
    }

    /** Reads the type and the transaction ids of a message that may be damaged anywhere else. It never fails. */
    public static TransactionPortion salvage(Octets message) {
        if (message.length() < 2) {
            return new TransactionPortion(null, null, null);
        }
        // The message's own length may be the very fault, so it is stepped over unread.
        int start = Math.min(message.length(), 2 + Math.max(0, message.get(1) - 0x80));
        BerReader body = new BerReader(LAYER, message.slice(start));
        Octets originating = body.salvage(ORIGINATING_ID);
        Octets destination = body.salvage(DESTINATION_ID);
        return new TransactionPortion(typeOf(message.get(0)), ifId(originating), ifId(destination));
    }

    public static Octets encode(TcapMessage message) {
        Octets components = message.components().isEmpty() ? null : ComponentCodec.encode(message.components());
        BerWriter out = new BerWriter(USUAL_ENVELOPE_OCTETS + (components == null ? 0 : components.length()));
        int mark = out.open(message.type().tag);
        if (message instanceof Begin begin) {
            out.element(ORIGINATING_ID, begin.originatingId());
        } else if (message instanceof Continue next) {
            out.element(ORIGINATING_ID, next.originatingId()).element(DESTINATION_ID, next.destinationId());
        } else if (message instanceof End end) {
            out.element(DESTINATION_ID, end.destinationId());
        } else if (message instanceof Abort abort) {
            AbortCause cause = abort.cause();
            out.element(DESTINATION_ID, abort.destinationId());
            out.element(ABORT_CAUSE, cause == null ? null : BerWriter.signed(cause.code()));
        }
        DialoguePortion dialogue = message.dialogue();
        if (dialogue != null) {
            out.element(DIALOGUE_PORTION, DialogueCodec.encode(dialogue, message instanceof Unidirectional));
        }
        return out.element(COMPONENT_PORTION, components).close(mark).toOctets();
    }

    private static TcapMessage.@Nullable Type typeOf(int tag) {
        for (TcapMessage.Type type : TYPES) {
            if (type.tag == tag) {
                return type;
            }
        }
        return null;
    }

    private static Octets id(BerReader body, int tag) {
        int start = body.position();
        Octets id = body.contents(tag);
        if (ifId(id) == null) {
            throw new DecodeException(LAYER, start, "a transaction id has 1 to 4 octets, not " + id.length());
        }
        return id;
    }

    private static @Nullable Octets ifId(@Nullable Octets id) {
        return id == null || id.isEmpty() || id.length() > MAX_ID_OCTETS ? null : id;
    }

    private static Abort abort(BerReader body) {
        Octets id = id(body, DESTINATION_ID);
        if (body.peek() != ABORT_CAUSE) {
            return Abort.byUser(id, dialogue(body));
        }
        int start = body.position();
        int cause = body.integer(ABORT_CAUSE);
        if (cause < 0 || cause > Byte.MAX_VALUE) {
            throw new DecodeException(LAYER, start, "a P-abort cause is 0 to 127, not " + cause);
        }
        return Abort.byProvider(id, new AbortCause(cause));
    }

    private static Unidirectional unidirectional(BerReader body) {
        DialoguePortion.Request dialogue = body.peek() == DIALOGUE_PORTION
                ? DialogueCodec.decodeUnidirectional(body.enter(DIALOGUE_PORTION))
                : null;
        return new Unidirectional(dialogue, components(body));
    }

    private static @Nullable DialoguePortion dialogue(BerReader body) {
        return body.peek() == DIALOGUE_PORTION ? DialogueCodec.decode(body.enter(DIALOGUE_PORTION)) : null;
    }

    private static List<Component> components(BerReader body) {
        if (body.peek() != COMPONENT_PORTION) {
            return List.of();
        }
        BerReader portion = body.enter(COMPONENT_PORTION);
        List<Component> components = new ArrayList<>(2);
        while (portion.hasNext()) {
            int start = portion.position();
            components.add(ComponentCodec.decode(portion.element(), start));
        }
        return components;
    }
}
