package org.baton.gateway.decode;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.baton.gateway.decode.CauseCheck.Departure;
import org.baton.simulator.trace.Keys;
import org.baton.simulator.trace.Ladder;
import org.baton.simulator.trace.Layer;
import org.baton.simulator.trace.Message;

/** Prints each handover of a capture as a ladder or as one JSON object, with its departures from the rules. */
final class HandoverPrinter {
    record Style(boolean json, boolean fields, int width) {}

    private final Nodes nodes;
    private final CauseCheck check;
    private final Style style;
    private final PrintWriter out;
    private long handovers;
    private long mappings;
    private long departures;

    HandoverPrinter(Nodes nodes, CauseCheck check, Style style, PrintWriter out) {
        this.nodes = nodes;
        this.check = check;
        this.style = style;
        this.out = out;
    }

    long departures() {
        return departures;
    }

    void print(Handover handover) {
        CauseCheck.Result result = check.check(handover);
        handovers++;
        mappings += result.mappings();
        departures += result.departures().size();
        out.print(style.json() ? json(handover, result.departures()) : text(handover, result.departures()));
    }

    void summarise(long messages) {
        if (!style.json()) {
            out.println(count(handovers, "handover") + " in " + count(messages, "message") + "; "
                    + count(mappings, "cause mapping") + " checked, " + departures + " against the rules.");
        }
        out.flush();
    }

    private String text(Handover handover, List<Departure> found) {
        Ladder ladder = new Ladder().width(style.width());
        ladder.ascii(!Charset.defaultCharset().newEncoder().canEncode("│─►"));
        lanes(handover).forEach((pointCode, name) -> ladder.lane(name, pointCode));
        for (Message message : handover.messages) {
            ladder.add(message);
            found.stream().filter(d -> d.sent() == message).forEach(d -> ladder.note("! " + d));
        }
        if (handover.leftOut > 0) {
            ladder.note(count(handover.leftOut, "later message") + " left out");
        }
        StringBuilder text = new StringBuilder("Handover " + handover.number + ": " + outcome(handover));
        text.append(handover.imsi == null ? "" : ", IMSI " + handover.imsi);
        text.append(", from packet " + handover.packet + " at "
                + handover.messages.get(0).time() + "\n");
        if (handover.guessed) {
            text.append("Another looked the same at the time, so its legs were joined by their order of arrival.\n");
        }
        text.append('\n').append(ladder.render()).append('\n');
        for (Message message : style.fields() ? handover.messages : List.<Message>of()) {
            text.append(message).append('\n');
            text.append(message.decode(Keys.HIDDEN).tree().render().indent(2)).append('\n');
        }
        return text.toString();
    }

    /** In the order of appearance, which follows the request from source to target. */
    private Map<Integer, String> lanes(Handover handover) {
        Map<Integer, String> names = new LinkedHashMap<>();
        for (Message message : handover.messages) {
            for (int pointCode : new int[] {message.from(), message.to()}) {
                names.computeIfAbsent(pointCode, p -> name(handover, p));
            }
        }
        return names;
    }

    private String name(Handover handover, int pointCode) {
        int node = handover.node(pointCode);
        String given = nodes.names().getOrDefault(pointCode, nodes.names().get(node));
        return given != null ? given : role(handover, node) + " " + Integer.toUnsignedString(node);
    }

    private static String role(Handover handover, int node) {
        for (Message message : handover.messages) {
            boolean asks = message.name().endsWith(" REQUIRED") && handover.node(message.from()) == node;
            boolean asked =
                    message.name().matches("(HANDOVER|RELOCATION) REQUEST") && handover.node(message.to()) == node;
            if (asks || asked) {
                return message.layer() == Layer.BSSAP ? "BSS" : "RNS";
            }
        }
        return "MSC";
    }

    private String json(Handover handover, List<Departure> found) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("handover", handover.number);
        object.put("packet", handover.packet);
        object.put("outcome", outcome(handover));
        if (handover.imsi != null) {
            object.put("imsi", handover.imsi);
        }
        object.put("joinedByOrder", handover.guessed);
        object.put("messages", handover.messages.stream().map(this::json).toList());
        object.put("messagesLeftOut", handover.leftOut);
        List<Map<String, Object>> list = new ArrayList<>();
        found.forEach(departure -> list.add(departure.asObject()));
        object.put("departures", list);
        return Json.line(object);
    }

    private Map<String, Object> json(Message message) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("time", message.time().toString());
        object.put("from", message.from());
        object.put("to", message.to());
        object.put("message", message.label());
        if (message.cause() != null) {
            object.put("cause", message.cause().toString());
        }
        if (style.fields()) {
            object.put("fields", Json.fields(message.decode(Keys.HIDDEN).tree().children()));
        }
        return object;
    }

    private static String outcome(Handover handover) {
        return handover.outcome.name().toLowerCase(Locale.ROOT);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
