package org.baton.gateway.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.gateway.cluster.Parcel.Errand;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.node.Slicing;
import org.baton.handover.HandoverRecord;
import org.baton.handover.Observer;
import org.baton.rules.Rulebook;
import org.baton.sigtran.Faults;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;

/** A gateway of one slice that, if asked to, is thrown away before every message and made anew from its copies. */
final class Reborn implements MtpUser {
    private static final Duration TICK = Duration.ofMillis(10);

    final Map<Long, Octets> copies = new TreeMap<>();
    final List<String> internalFaults = new ArrayList<>();
    final List<HandoverRecord> handovers = new ArrayList<>();
    Slice slice;
    int births;

    private final Slicing slicing;
    private final Rulebook rulebook;
    private final Host host;
    private final Sorter sorter;
    private final Set<Integer> reached = new HashSet<>();
    private final boolean eachMessage;

    Reborn(Configuration configuration, Timers timers, Mtp network, boolean eachMessage) {
        this.eachMessage = eachMessage;
        slicing = new Slicing(configuration.node(), 1);
        rulebook = configuration.rules().load();
        Observer observer = new Observer() {
            @Override
            public void onFault(long callId, Fault fault, String detail) {
                if (fault == Fault.INTERNAL) {
                    internalFaults.add(detail);
                }
            }

            @Override
            public void onHandoverEnded(HandoverRecord handover) {
                handovers.add(handover);
            }
        };
        host = new Host(
                task -> timers.after(Duration.ZERO, task),
                timers,
                timers::now,
                () -> 1_800_000_000_000L,
                network,
                active -> {},
                () -> false,
                observer,
                Faults.IGNORED,
                text -> {});
        Segments segments = new Segments(host, configuration.node().signalling().sccp(), segment -> {});
        sorter = new Sorter(slicing, segments, () -> 0, this::take);
        slice = newSlice();
        tick();
    }

    void copy() {
        slice.copies.touchUnsettled();
        copies.putAll(slice.takeChanges(Integer.MAX_VALUE));
        copies.values().removeIf(Octets::isEmpty);
    }

    void restore() {
        births++;
        slice = newSlice();
        copies.forEach(slice::restore);
        slice.reach(reached);
    }

    @Override
    public void onTransfer(Transfer transfer) {
        slice.advance();
        if (eachMessage) {
            copy();
            restore();
        }
        sorter.sort(transfer);
    }

    @Override
    public void onResume(int pointCode) {
        reached.add(pointCode);
        slice.reach(reached);
    }

    @Override
    public void onPause(int pointCode) {
        reached.remove(pointCode);
        slice.reach(reached);
    }

    private void take(Errand errand) {
        slice.take(errand);
    }

    private Slice newSlice() {
        return new Slice(0, slicing, 1, rulebook, host, host.links(), this::take);
    }

    private void tick() {
        slice.advance();
        host.timers().after(TICK, this::tick);
    }
}
