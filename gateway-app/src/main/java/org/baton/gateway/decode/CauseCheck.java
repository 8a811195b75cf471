package org.baton.gateway.decode;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.baton.gateway.rules.Wording;
import org.baton.rules.CauseTable;
import org.baton.rules.RuleSet;
import org.baton.simulator.trace.Message;
import org.baton.simulator.trace.Pdu;
import org.jspecify.annotations.Nullable;

/**
 * Holds a handover against the cause tables. A table's id names its two messages, so it applies where a node sends the
 * second after it has received the first.
 */
final class CauseCheck {
    /** @param expected the row that should have decided */
    record Departure(
            Message sent, CauseTable table, @Nullable Integer from, int to, CauseTable.Entry expected) {
        Map<String, Object> asObject() {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("table", table.id());
            object.put("from", from == null ? "other" : from);
            object.put("sent", to);
            object.put("expected", expected.to() == null ? "none" : expected.to());
            object.put("clause", expected.row().clause());
            return object;
        }

        @Override
        public String toString() {
            String received = from == null ? "A message without a cause" : Wording.cause(table.from(), from);
            Integer wanted = expected.to();
            return received + " became " + Wording.cause(table.to(), to) + ", but the rules give "
                    + (wanted == null ? "no such message" : Wording.cause(table.to(), wanted)) + ": " + table.id()
                    + ", "
                    + (expected.row().clause().isEmpty() ? expected.row().source() : Wording.clause(expected.row()));
        }
    }

    record Result(int mappings, List<Departure> departures) {}

    private record Received(int node, Instant time, Pdu pdu) {}

    private final Map<String, CauseTable> tables = new HashMap<>();
    private final Nodes nodes;

    CauseCheck(RuleSet rules, Nodes nodes) {
        rules.causeTables().forEach(table -> tables.put(table.id(), table));
        this.nodes = nodes;
    }

    Result check(Handover handover) {
        List<Received> unanswered = new ArrayList<>();
        List<Departure> departures = new ArrayList<>();
        int mappings = 0;
        for (Message message : handover.messages) {
            int sender = nodes.node(handover.node(message.from()));
            int receiver = nodes.node(handover.node(message.to()));
            unanswered.removeIf(
                    old -> old.time().plus(HandoverFinder.LONGEST_WAIT).isBefore(message.time()));
            for (Pdu sent : message.pdus()) {
                Received origin = origin(unanswered, sender, sent);
                CauseTable table = origin == null ? null : table(origin.pdu(), sent);
                if (origin != null && table != null && sent.cause() != null) {
                    unanswered.remove(origin);
                    mappings++;
                    Integer from = origin.pdu().cause() == null
                            ? null
                            : origin.pdu().cause().value();
                    CauseTable.Entry expected = table.apply(from);
                    if (!Integer.valueOf(sent.cause().value()).equals(expected.to())) {
                        departures.add(
                                new Departure(message, table, from, sent.cause().value(), expected));
                    }
                }
                unanswered.add(new Received(receiver, message.time(), sent));
            }
        }
        return new Result(mappings, departures);
    }

    /** The latest message that the node has received, and that a table turns into this one. */
    private @Nullable Received origin(List<Received> unanswered, int node, Pdu sent) {
        for (int i = unanswered.size() - 1; i >= 0 && sent.cause() != null; i--) {
            Received received = unanswered.get(i);
            if (received.node() != node || table(received.pdu(), sent) == null) {
                continue;
            }
            // A RAB ASSIGNMENT RESPONSE without a failed RAB reports a success, which no table maps.
            boolean success =
                    received.pdu().cause() == null && received.pdu().name().endsWith(" RESPONSE");
            return success ? null : received;
        }
        return null;
    }

    private @Nullable CauseTable table(Pdu received, Pdu sent) {
        return tables.get((received.name() + " to " + sent.name())
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-'));
    }
}
