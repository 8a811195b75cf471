package org.baton.handover;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.handover.Network.Circuit;
import org.baton.handover.Network.Connection;
import org.baton.handover.Network.Dialogue;
import org.baton.handover.Network.Side;
import org.baton.handover.Observer.Fault;
import org.baton.rules.Event;
import org.baton.rules.Rulebook;
import org.baton.rules.UmtsKeys;
import org.jspecify.annotations.Nullable;

/**
 * The gateway's calls, and the way in to their state machines. Events come in through the {@code on} methods and the
 * users that they return; effects go out through the {@link Network}. All of it belongs to the thread that advances
 * the {@link Timers}.
 */
public final class HandoverControl {
    final Msc msc;
    final Resets resets;
    private final Connectionless connectionless;

    public HandoverControl(Settings settings, Rulebook rulebook, Network network, Timers timers, Observer observer) {
        msc = new Msc(settings, rulebook, network, timers, observer);
        Resources resources = new Resources(msc);
        resets = new Resets(msc, resources);
        connectionless = new Connectionless(msc, resets, resources);
    }

    /**
     * A radio node asks for a connection, or the core asks for one to the node's alias. Give the request's data, if
     * it has any, to the user that is returned, after confirming the connection.
     *
     * @return null if the connection is to be refused
     */
    public Connection.@Nullable User onConnection(RadioNode node, Side from, Connection connection) {
        Core core = msc.settings.core();
        if (core == null || node.alias() == null) {
            msc.observer.onFault(0, Fault.UNEXPECTED, node.name() + " began a call, but has no core behind it");
            return null;
        }
        Event congestion = msc.calls.size() >= msc.settings.maxCalls() ? Event.OVERLOAD : msc.congestion();
        if (congestion != null) {
            msc.observer.onFault(0, Fault.LIMIT, "a new call at " + node.name() + " was refused: " + congestion);
            return null;
        }
        return InLine.open(msc, core, node, from, connection);
    }

    /** Connectionless BSSMAP or RANAP, from a radio node or from the core to the node's alias. */
    public void onUnitdata(RadioNode node, Side from, Octets message) {
        msc.guard(null, () -> connectionless.receive(new Relation(node, from), message));
    }

    /** A neighbour opens a dialogue in version 2 or 3. Give its components to the user that is returned. */
    public Dialogue.User onDialogue(Neighbour neighbour, int version, Dialogue dialogue) {
        return new AnchorLeg(msc, neighbour, version, dialogue);
    }

    /**
     * A neighbour calls a number. The circuit may be sent ACM and ANM before this returns.
     *
     * @return null if that is not a handover number which this neighbour was given
     */
    public Circuit.@Nullable User onCircuit(Neighbour neighbour, String number, Circuit circuit) {
        IncomingCircuits.Slot slot = msc.awaitedNumbers.get(number);
        if (slot == null || !slot.isFor(neighbour)) {
            msc.observer.onFault(0, Fault.UNEXPECTED, neighbour.name() + " called a number that it was not given");
            return null;
        }
        slot.seize(circuit);
        return slot;
    }

    /** A peer's point code can be reached, or no longer. */
    public void onAvailability(Peer peer, boolean available) {
        msc.guard(null, () -> resets.onAvailability(peer, available));
    }

    public int callCount() {
        return msc.calls.size();
    }

    public int handoversRunning() {
        return msc.handoversRunning;
    }

    /** The live calls, oldest first. The stream is lazy, so use it before the next event. */
    public Stream<CallSummary> calls() {
        return msc.calls.values().stream().map(Call::summary);
    }

    /** A copy, oldest first, so that a long search can look at a few calls in each turn. */
    public long[] callIds() {
        return msc.calls.keySet().stream().mapToLong(Long::longValue).toArray();
    }

    public @Nullable CallSummary call(long id) {
        Call call = msc.calls.get(id);
        return call == null ? null : call.summary();
    }

    /** Clears a call, as an O and M intervention. False if there is no such call. */
    public boolean release(long id) {
        Call call = msc.calls.get(id);
        if (call != null) {
            msc.guard(call, () -> call.end(Event.OPERATOR_RELEASE));
        }
        return call != null;
    }

    /**
     * Gives a call on A the keys of its UMTS authentication, which that interface does not show.
     *
     * @return false if there is no such call
     * @throws IllegalArgumentException if they are not 16 octets each, or do not give the call's Kc
     */
    public boolean supplyKeys(long id, Octets ck, Octets ik) {
        Call call = msc.calls.get(id);
        if (call != null) {
            msc.touch(call);
            call.stored = UmtsKeys.supply(call.stored, ck, ik);
        }
        return call != null;
    }

    /** While it drains, the gateway refuses new calls and handovers, and lets the running ones finish. */
    public void setDraining(boolean draining) {
        msc.draining = draining;
    }

    public boolean isDraining() {
        return msc.draining;
    }

    /** Asked before each new call and handover, which is refused while the answer is true. */
    public void setOverloadSignal(BooleanSupplier overloaded) {
        msc.overloaded = overloaded;
    }

    /** Asks that signal, for one who can refuse a request before it gets here. */
    public boolean isOverloaded() {
        return msc.overloaded.getAsBoolean();
    }

    /** The next message of every call is translated by these rules. */
    public void setRulebook(Rulebook rulebook) {
        msc.rulebook = rulebook;
    }

    public Rulebook rulebook() {
        return msc.rulebook;
    }

    public List<PoolUse> pools() {
        return msc.pools.use();
    }
}
