package org.baton.gateway.cluster;

import java.util.HashMap;
import java.util.Map;
import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;

/** Writes one slice's changes to the grid, a batch at a time, so that a later image never arrives before an earlier. */
final class Copier {
    private static final int LARGEST_BATCH = 2000;

    /** A node that has just died makes writes fail for a moment, which is not worth a report. */
    private static final long QUIET_MILLIS = 10_000;

    private final Slice slice;
    private final Host host;
    private final Grid grid;
    private final long interval;

    /** What is to be written besides the slice's changes. */
    private Map<Long, Octets> owed = new HashMap<>();

    private boolean writing;
    private long nextAt;
    private long confirmedAt;

    Copier(Slice slice, Host host, Grid grid, long interval) {
        this.slice = slice;
        this.host = host;
        this.grid = grid;
        this.interval = interval;
        confirmedAt = host.timers().now();
    }

    /** How long ago the copies were last known to be up to date, in milliseconds. */
    long lag() {
        return host.timers().now() - confirmedAt;
    }

    void erase(long id) {
        owed.put(id, Octets.EMPTY);
    }

    void copyIfDue() {
        if (host.timers().now() >= nextAt) {
            copy();
        }
    }

    /** True if there was nothing left to write. */
    boolean copy() {
        if (writing) {
            return false;
        }
        long now = host.timers().now();
        Map<Long, Octets> batch = slice.takeChanges(Math.max(1, LARGEST_BATCH - owed.size()));
        if (!owed.isEmpty()) {
            owed.forEach(batch::putIfAbsent);
            owed = new HashMap<>();
        }
        if (batch.isEmpty()) {
            confirmedAt = now;
            return true;
        }
        writing = true;
        nextAt = batch.size() < LARGEST_BATCH ? now + interval : now;
        host.when(
                grid.write(slice.index, batch),
                done -> {
                    writing = false;
                    confirmedAt = now;
                },
                failure -> {
                    writing = false;
                    nextAt = host.timers().now() + interval;
                    owed = new HashMap<>(batch);
                    if (lag() > QUIET_MILLIS) {
                        host.report(Kind.UNDELIVERABLE, "slice " + slice.index + " cannot be copied: " + failure);
                    }
                });
        return false;
    }
}
