package org.baton.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.Bssmap;
import org.baton.map.AccessProtocol;
import org.baton.ranap.RanapMessage;
import org.jspecify.annotations.Nullable;

/**
 * A type of message in either protocol. Its index is its place in the compiled tables, where the events follow.
 *
 * @param bssmap null for DTAP, for RANAP and for an unknown type
 * @param ranap null for BSSAP and for an unknown type
 */
record MessageKind(
        int index,
        AccessProtocol protocol,
        String name,
        org.baton.bssmap.@Nullable MessageType bssmap,
        org.baton.ranap.@Nullable MessageType ranap) {
    private static final List<MessageKind> ALL = new ArrayList<>();

    static final MessageKind DTAP = define(AccessProtocol.BSSAP, "DTAP", null, null);
    private static final MessageKind OTHER_BSSMAP = define(AccessProtocol.BSSAP, "unknown BSSMAP message", null, null);
    private static final MessageKind OTHER_RANAP = define(AccessProtocol.RANAP, "unknown RANAP message", null, null);
    private static final MessageKind[] BSSMAP = Arrays.stream(org.baton.bssmap.MessageType.values())
            .map(type -> define(AccessProtocol.BSSAP, type.specName(), type, null))
            .toArray(MessageKind[]::new);
    private static final MessageKind[] RANAP = Arrays.stream(org.baton.ranap.MessageType.values())
            .map(type -> define(AccessProtocol.RANAP, type.specName(), null, type))
            .toArray(MessageKind[]::new);

    static final int COUNT = ALL.size();
    static final int TRIGGERS = COUNT + Event.values().length;

    private static MessageKind define(
            AccessProtocol protocol,
            String name,
            org.baton.bssmap.@Nullable MessageType bssmap,
            org.baton.ranap.@Nullable MessageType ranap) {
        ALL.add(new MessageKind(ALL.size(), protocol, name, bssmap, ranap));
        return ALL.get(ALL.size() - 1);
    }

    static List<MessageKind> all() {
        return Collections.unmodifiableList(ALL);
    }

    static MessageKind of(Bssap message) {
        if (!(message instanceof Bssmap bssmap)) {
            return DTAP;
        }
        org.baton.bssmap.MessageType type = bssmap.messageType();
        return type == null ? OTHER_BSSMAP : BSSMAP[type.ordinal()];
    }

    static MessageKind of(RanapMessage message) {
        org.baton.ranap.MessageType type = message.type();
        return type == null ? OTHER_RANAP : RANAP[type.ordinal()];
    }

    static MessageKind unknown(AccessProtocol protocol) {
        return protocol == AccessProtocol.BSSAP ? OTHER_BSSMAP : OTHER_RANAP;
    }

    static int indexOf(Trigger trigger) {
        return trigger instanceof Signal signal ? signal.pdu().kind().index : COUNT + ((Event) trigger).ordinal();
    }

    /** The name in a rule file: with its protocol where both have a message of that name. */
    String ruleName() {
        boolean shared = ALL.stream().anyMatch(other -> other.index != index && other.name.equals(name));
        return shared ? qualifiedName() : name;
    }

    String qualifiedName() {
        return (protocol == AccessProtocol.BSSAP ? "bssmap." : "ranap.") + name;
    }
}
