package org.baton.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.baton.base.DecodeException;
import org.baton.bssmap.CellIdentifier;
import org.baton.handover.Observer.Fault;
import org.baton.map.IsdnAddress;
import org.baton.map.Parameter;
import org.baton.rules.Cells;
import org.baton.rules.Direction;
import org.baton.rules.Event;
import org.baton.rules.Signal;
import org.jspecify.annotations.Nullable;

/** Turns each of the three ways of asking for a handover into a {@link Handover} with its candidate routes. */
final class Requests {
    private Requests() {}

    /** HANDOVER REQUIRED or RELOCATION REQUIRED. */
    static void fromRadio(Call call, HandoverLeg source, Signal required) {
        call.learn(source, required, Direction.UPLINK);
        boolean keysUnseen = call.inLine != null && call.inLine.keysUnseen;
        start(call, source, required, keysUnseen ? Event.INFORMATION_MISSING : null, route -> true);
    }

    static boolean knowsACell(Call call, HandoverLeg source, Signal required) {
        try {
            return !routes(call, source, Cells.targetsOf(required), route -> true)
                    .isEmpty();
        } catch (DecodeException unreadable) {
            return false;
        }
    }

    /** Prepare Handover: only the gateway's own radio nodes are candidates. */
    static void fromAnchor(Call call, AnchorLeg source, Signal request, @Nullable Event breach) {
        start(call, source, request, breach, route -> route.neighbour() == null);
    }

    /** Prepare Subsequent Handover: the target must belong to the MSC that the relay names (TS 23.009 7.3). */
    static void fromRelay(Call call, RelayLeg source, Signal request, @Nullable Event breach) {
        call.learn(source, request, Direction.UPLINK);
        IsdnAddress named = request.parameters().get(Parameter.TARGET_MSC_NUMBER);
        String number = named == null ? "" : named.digits();
        boolean back = number.equals(call.msc.settings.number());
        Neighbour third = back ? null : call.msc.directory.neighbour(number);
        Event obstacle = back || third != null ? breach : Event.UNKNOWN_MSC;
        start(call, source, request, obstacle, route -> route.neighbour() == third);
    }

    private static void start(
            Call call, HandoverLeg source, Signal request, @Nullable Event obstacle, Predicate<Route> allowed) {
        Event refusal = obstacle != null ? obstacle : call.msc.admission.againstHandover(call, source == call.upstream);
        List<CellIdentifier> cells = List.of();
        try {
            cells = Cells.targetsOf(request);
        } catch (DecodeException e) {
            call.fault(Fault.MALFORMED, request.name() + ": " + e.getMessage());
            refusal = Event.MALFORMED;
        }
        boolean toUmts = !cells.isEmpty() && Cells.isUmts(cells.get(cells.size() - 1));
        call.stored = call.msc.memory.withKeys(call.stored);
        new Handover(call, source, request, toUmts, routes(call, source, cells, allowed)).start(refusal);
    }

    private static List<Route> routes(
            Call call, HandoverLeg source, List<CellIdentifier> cells, Predicate<Route> allowed) {
        List<Route> routes = new ArrayList<>(1);
        for (CellIdentifier cell : cells) {
            Route route = call.msc.directory.find(source.complete(cell));
            if (route != null && allowed.test(route)) {
                routes.add(route);
            }
        }
        return routes;
    }
}
