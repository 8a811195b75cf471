package org.baton.handover;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.handover.Observer.Fault;
import org.baton.rules.Event;
import org.baton.rules.Rulebook;
import org.jspecify.annotations.Nullable;

/** What the calls of one event loop share. */
final class Msc {
    final Settings settings;
    final Timeouts timeouts;
    final Network network;
    final Timers timers;
    final Observer observer;
    final Directory directory;
    final Pools pools;
    final Map<Long, Call> calls = new LinkedHashMap<>();

    /** The handover numbers that are waiting for their call. */
    final Map<String, IncomingCircuits.Slot> awaitedNumbers = new HashMap<>();

    Rulebook rulebook;
    BooleanSupplier overloaded = () -> false;
    boolean draining;
    int handoversRunning;
    long lastCallId;

    /** Null unless these calls are one slice of a cluster's. */
    @Nullable
    CallCopies copies;

    Msc(Settings settings, Rulebook rulebook, Network network, Timers timers, Observer observer) {
        this.settings = settings;
        this.timeouts = settings.timeouts();
        this.rulebook = rulebook;
        this.network = network;
        this.timers = timers;
        this.observer = observer;
        this.directory = new Directory(settings);
        this.pools = new Pools(settings);
    }

    Call newCall(Leg upstream) {
        Call call = new Call(this, ++lastCallId, upstream);
        calls.put(call.id, call);
        touch(call);
        return call;
    }

    /** Called before a call changes. */
    void touch(@Nullable Call call) {
        if (copies != null && call != null) {
            copies.touch(call);
        }
    }

    boolean hasCore(RadioNode node) {
        return settings.core() != null && node.alias() != null;
    }

    void send(Relation to, Octets unitdata) {
        network.sendUnitdata(to.node(), to.side(), unitdata);
    }

    /** Why no new handover may start just now, if anything stands in the way. */
    @Nullable
    Event congestion() {
        if (draining) {
            return Event.DRAINING;
        }
        return overloaded.getAsBoolean() ? Event.OVERLOAD : null;
    }

    /** Runs one event, so that whatever goes wrong in it ends no more than its own call. */
    void guard(@Nullable Call call, Runnable event) {
        long id = call == null ? 0 : call.id;
        touch(call);
        try {
            event.run();
        } catch (DecodeException e) {
            observer.onFault(id, Fault.MALFORMED, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            StackTraceElement[] trace = e.getStackTrace();
            observer.onFault(id, Fault.INTERNAL, trace.length == 0 ? e.toString() : e + " at " + trace[0]);
            if (call != null) {
                call.end(Event.INTERNAL_ERROR);
            }
        }
    }
}
