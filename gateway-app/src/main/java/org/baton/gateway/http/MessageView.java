package org.baton.gateway.http;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.baton.gateway.trace.History;
import org.baton.gateway.trace.WallClock;
import org.baton.handover.Peer;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.ranap.RanapIe;
import org.baton.rules.Signal;
import org.baton.simulator.trace.Decoded;
import org.baton.simulator.trace.Field;
import org.baton.simulator.trace.Keys;
import org.baton.simulator.trace.Layer;
import org.jspecify.annotations.Nullable;

/** An entry of the history, decoded, with its keys hidden. */
record MessageView(
        long id,
        Instant at,

        @Described("Null for a fault that the gateway noted.") @Nullable
        String peer,

        @Nullable PeerType peerType,
        @Nullable Direction direction,
        String name,

        @Described("The message between the mobile and the core that is in it.") @Nullable
        String nas,

        @Described("The MAP or ISUP message; null on A and Iu.") @Nullable
        String carrier,

        @Nullable AccessProtocol protocol,

        @Described("Whether it came while the handover ran.") @Nullable
        Boolean during,

        @Described("Whether it decided that the handover failed.")
        boolean decisive,

        List<Branch> fields,
        @Described("The rows that produced it.") List<RuleRow> rules) {

    enum Direction {
        SENT,
        RECEIVED
    }

    record Branch(String name, @Nullable String value, List<Branch> children) {
        static Branch of(Field field) {
            return new Branch(
                    field.name(),
                    field.value().isEmpty() ? null : field.value(),
                    field.children().stream().map(Branch::of).toList());
        }
    }

    static MessageView of(History.Entry entry, WallClock clock, @Nullable Boolean during, boolean decisive) {
        Peer peer = entry.peer();
        Signal signal = entry.signal();
        List<Branch> fields = new ArrayList<>();
        String nas = null;
        if (signal != null) {
            Layer layer = signal.pdu().protocol() == AccessProtocol.BSSAP ? Layer.BSSAP : Layer.RANAP;
            Field tree = Decoded.of(layer, signal.pdu().octets(), Keys.HIDDEN).tree();
            Field carried = tree.find(layer == Layer.BSSAP ? "layer 3" : RanapIe.NAS_PDU.name());
            nas = carried == null || carried.children().isEmpty() ? null : carried.value();
            fields.add(Branch.of(tree));
            List<Branch> parameters = entry.text() == null ? List.of() : parameters(signal.parameters());
            if (!parameters.isEmpty()) {
                fields.add(new Branch("MAP", entry.text(), parameters));
            }
        }
        return new MessageView(
                entry.id(),
                clock.at(entry.at()),
                peer == null ? null : peer.name(),
                peer == null ? null : PeerType.of(peer),
                peer == null ? null : entry.sent() ? Direction.SENT : Direction.RECEIVED,
                signal == null ? String.valueOf(entry.text()) : signal.name(),
                nas,
                peer == null ? null : entry.text(),
                signal == null ? null : signal.pdu().protocol(),
                during,
                decisive,
                fields,
                signal == null || !entry.sent()
                        ? List.of()
                        : signal.rows().stream().map(RuleRow::of).toList());
    }

    /** An extension container is not opened, and so could hold a key. */
    private static List<Branch> parameters(Parameters parameters) {
        List<Branch> branches = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            if (parameter != Parameter.AN_APDU) {
                boolean hidden = parameter.isSecret() || parameter == Parameter.EXTENSION_CONTAINER;
                String value = hidden ? "(hidden)" : String.valueOf(parameters.get(parameter));
                branches.add(new Branch(parameter.name(), value, List.of()));
            }
        }
        return branches;
    }
}
