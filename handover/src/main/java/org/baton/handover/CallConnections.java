package org.baton.handover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.baton.handover.reset.Connections;
import org.baton.handover.reset.Relation;
import org.baton.rules.Event;

/** The calls of one event loop, as the resets see them. */
final class CallConnections implements Connections {
    private final Msc msc;

    CallConnections(Msc msc) {
        this.msc = msc;
    }

    @Override
    public boolean anyOn(Relation relation) {
        return msc.calls.values().stream().anyMatch(call -> uses(call, relation));
    }

    @Override
    public boolean endWith(Relation relation) {
        Relation opposite = relation.opposite();
        return msc.calls.values().stream()
                .allMatch(call -> !uses(call, opposite) || (uses(call, relation) && call.handover == null));
    }

    @Override
    public boolean drop(List<Relation> relations) {
        return drop(leg -> relations.stream().anyMatch(relation -> isOn(leg, relation)), Event.PEER_RESET);
    }

    @Override
    public boolean dropAllWith(Peer peer) {
        return drop(leg -> leg.peer() == peer, Event.PEER_UNAVAILABLE);
    }

    private boolean drop(Predicate<Leg> which, Event why) {
        boolean any = false;
        for (Call call : List.copyOf(msc.calls.values())) {
            List<Leg> lost = call.legs().stream().filter(which).toList();
            if (!lost.isEmpty()) {
                any = true;
                lose(call, lost, Leg::drop, why);
            }
        }
        return any;
    }

    @Override
    public List<Entry> find(RadioNode node, Predicate<Entry> which) {
        List<Entry> found = new ArrayList<>();
        for (Call call : msc.calls.values()) {
            Leg target = call.handover == null ? null : call.handover.target;
            for (Leg leg : new Leg[] {call.upstream, call.serving, target}) {
                ConnectionLeg connection = leg == null ? null : leg.asConnection();
                if (connection != null && connection.node == node && which.test(connection)) {
                    found.add(connection);
                }
            }
        }
        return found;
    }

    /** The connections are released and not just forgotten, because a peer may have kept its end of them. */
    @Override
    public void close(List<Entry> entries) {
        entries.stream()
                .map(ConnectionLeg.class::cast)
                .collect(Collectors.groupingBy(ConnectionLeg::call, LinkedHashMap::new, Collectors.toList()))
                .forEach((call, lost) -> lose(call, lost, ConnectionLeg::close, Event.PEER_RESET));
    }

    @Override
    public void guard(Runnable event) {
        msc.guard(null, event);
    }

    private <L extends Leg> void lose(Call call, List<L> lost, Consumer<L> ending, Event why) {
        msc.guard(call, () -> {
            lost.forEach(ending);
            lost.forEach(leg -> call.lost(leg, why));
        });
    }

    private static boolean uses(Call call, Relation relation) {
        return call.legs().stream().anyMatch(leg -> isOn(leg, relation));
    }

    private static boolean isOn(Leg leg, Relation relation) {
        ConnectionLeg connection = leg.asConnection();
        return connection != null && connection.isOn(relation);
    }
}
