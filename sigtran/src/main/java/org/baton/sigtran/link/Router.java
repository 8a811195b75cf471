package org.baton.sigtran.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.baton.sigtran.Faults;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** Which routes lead to each destination, and which of them work. It makes every call to the user, and guards it. */
final class Router implements Mtp {
    private static final class Destination {
        final List<Route> routes = new ArrayList<>();
        final BitSet working = new BitSet();
        boolean override;
    }

    private final Faults faults;
    // Sorted, and side by side, so that a look-up boxes nothing.
    private int[] pointCodes = {};
    private final List<Destination> destinations = new ArrayList<>();

    volatile @Nullable MtpUser user;
    volatile @Nullable Tap tap;
    volatile @Nullable BiConsumer<String, String> watcher;

    Router(Faults faults) {
        this.faults = faults;
    }

    /** Adds a route that does not work yet. */
    void add(int pointCode, Route route, @Nullable TrafficMode mode) {
        int at = Arrays.binarySearch(pointCodes, pointCode);
        if (at < 0) {
            at = -at - 1;
            pointCodes = Arrays.copyOf(pointCodes, pointCodes.length + 1);
            System.arraycopy(pointCodes, at, pointCodes, at + 1, pointCodes.length - at - 1);
            pointCodes[at] = pointCode;
            destinations.add(at, new Destination());
        }
        destinations.get(at).routes.add(route);
        destinations.get(at).override |= mode == TrafficMode.OVERRIDE;
    }

    void set(int pointCode, Route route, boolean works) {
        Destination destination = destinations.get(Arrays.binarySearch(pointCodes, pointCode));
        boolean was = !destination.working.isEmpty();
        destination.working.set(destination.routes.indexOf(route), works);
        MtpUser told = user;
        if (told != null && was == destination.working.isEmpty()) {
            guarded(was ? () -> told.onPause(pointCode) : () -> told.onResume(pointCode));
        }
    }

    boolean works(int pointCode, Route route) {
        Destination destination = find(pointCode);
        return destination != null && destination.working.get(destination.routes.indexOf(route));
    }

    @Override
    public boolean isAvailable(int pointCode) {
        Destination destination = find(pointCode);
        return destination != null && !destination.working.isEmpty();
    }

    @Override
    public boolean transfer(Transfer transfer) {
        Destination destination = find(transfer.dpc());
        if (destination == null || destination.working.isEmpty()) {
            return false;
        }
        // An SLS has its own route, and the next working one stands in: a failure moves no other traffic.
        int sls = transfer.sls() & 0xFF;
        int count = destination.override ? 1 : destination.routes.size();
        int chosen = destination.working.nextSetBit(sls % count);
        Route route = destination.routes.get(chosen < 0 ? destination.working.nextSetBit(0) : chosen);
        return route.send(transfer, sls / count);
    }

    void deliver(String link, Transfer transfer) {
        show(Tap.Direction.IN, link, transfer);
        MtpUser told = user;
        try {
            if (told != null) {
                told.onTransfer(transfer);
            }
        } catch (RuntimeException | Error e) {
            InternalFault.report(faults, e);
        }
    }

    void show(Tap.Direction direction, String link, Transfer transfer) {
        Tap told = tap;
        if (told != null) {
            guarded(() -> told.onTransfer(direction, link, transfer));
        }
    }

    void announce(String link, String event) {
        BiConsumer<String, String> told = watcher;
        if (told != null) {
            guarded(() -> told.accept(link, event));
        }
    }

    private void guarded(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException | Error e) {
            InternalFault.report(faults, e);
        }
    }

    private @Nullable Destination find(int pointCode) {
        int at = Arrays.binarySearch(pointCodes, pointCode);
        return at < 0 ? null : destinations.get(at);
    }
}
