package org.baton.handover;

import java.util.ArrayList;
import java.util.List;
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
    static void fromRadio(Call call, RadioLeg source, Signal required) {
        call.learn(required, Direction.UPLINK);
        start(call, source, required, null, (cell, routes) -> {
            Route route = call.msc.directory.find(call.msc.directory.complete(cell, source.node));
            if (route != null) {
                routes.add(route);
            }
        });
    }

    /** Prepare Handover: only the gateway's own radio nodes are candidates. */
    static void fromAnchor(Call call, AnchorLeg source, Signal request, @Nullable Event breach) {
        Event obstacle = call.msc.calls.size() > call.msc.settings.maxCalls() ? Event.OVERLOAD : breach;
        start(call, source, request, obstacle, (cell, routes) -> {
            Route route = call.msc.directory.find(cell);
            if (route != null && route.peer() instanceof RadioNode) {
                routes.add(route);
            }
        });
    }

    /** Prepare Subsequent Handover: the target must belong to the MSC that the relay names (TS 23.009 7.3). */
    static void fromRelay(Call call, RelayLeg source, Signal request, @Nullable Event breach) {
        call.learn(request, Direction.UPLINK);
        IsdnAddress named = request.parameters().get(Parameter.TARGET_MSC_NUMBER);
        String number = named == null ? "" : named.digits();
        boolean back = number.equals(call.msc.settings.number());
        Neighbour third = call.msc.directory.neighbour(number);
        start(call, source, request, back || third != null ? breach : Event.UNKNOWN_MSC, (cell, routes) -> {
            Route route = call.msc.directory.find(cell);
            if (route != null && (back ? route.peer() instanceof RadioNode : route.peer() == third)) {
                routes.add(route);
            }
        });
    }

    private interface Router {
        void addRoute(CellIdentifier cell, List<Route> routes);
    }

    private static void start(Call call, HandoverLeg source, Signal request, @Nullable Event obstacle, Router router) {
        List<Route> routes = new ArrayList<>(1);
        boolean toUmts = false;
        Event refusal = obstacle == null ? call.msc.congestion() : obstacle;
        try {
            for (CellIdentifier cell : Cells.targetsOf(request)) {
                toUmts = Cells.isUmts(cell);
                router.addRoute(cell, routes);
            }
        } catch (DecodeException e) {
            call.fault(Fault.MALFORMED, request.name() + ": " + e.getMessage());
            refusal = Event.MALFORMED;
        }
        new Handover(call, source, request, toUmts, routes).start(refusal);
    }
}
