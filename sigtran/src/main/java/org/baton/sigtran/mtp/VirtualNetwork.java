package org.baton.sigtran.mtp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.baton.base.Timers;

/**
 * A signalling network in memory, on one clock. Transfers arrive in order after a fixed delay, unless an
 * {@link Interference} says otherwise. Like a real link it tells its users everything later, from a timer.
 */
public final class VirtualNetwork implements Mtp {
    /** Decides what becomes of each transfer. */
    @FunctionalInterface
    public interface Interference {
        List<Duration> DELIVER = List.of(Duration.ZERO);
        List<Duration> DROP = List.of();
        List<Duration> DUPLICATE = List.of(Duration.ZERO, Duration.ZERO);
        Interference NONE = transfer -> DELIVER;

        /** One entry for each copy that arrives: how much later than usual. Draw them from a few distinct values. */
        List<Duration> copies(Transfer transfer);
    }

    private final Timers timers;
    private final Duration delay;
    private final Map<Integer, MtpUser> users = new TreeMap<>();
    private final Set<Integer> cut = new HashSet<>();
    private final List<Consumer<Transfer>> taps = new ArrayList<>();
    private Interference interference = Interference.NONE;

    public VirtualNetwork(Timers timers, Duration delay) {
        this.timers = timers;
        this.delay = delay;
    }

    /** Joins a user. It and the others hear of each other when the clock next moves. */
    public void attach(Set<Integer> pointCodes, MtpUser user) {
        for (int pointCode : pointCodes) {
            if (users.containsKey(pointCode)) {
                throw new IllegalArgumentException("point code " + pointCode + " is attached already");
            }
        }
        pointCodes.forEach(pointCode -> users.put(pointCode, user));
        announce(user, true);
    }

    /** Removes the user of a point code, with all its point codes, as if it had crashed. Another may take its place. */
    public void detach(int pointCode) {
        MtpUser user = userOf(pointCode);
        cut(pointCode);
        cut.removeAll(pointCodesOf(user));
        users.values().removeIf(each -> each == user);
    }

    /** Isolates the user of a point code, with all its point codes. What is on its way to or from it is lost. */
    public void cut(int pointCode) {
        MtpUser user = userOf(pointCode);
        if (cut.addAll(pointCodesOf(user))) {
            announce(user, false);
        }
    }

    public void restore(int pointCode) {
        MtpUser user = userOf(pointCode);
        if (cut.removeAll(pointCodesOf(user))) {
            announce(user, true);
        }
    }

    /** Shows each transfer as the network takes it, before any interference. */
    public void tap(Consumer<Transfer> tap) {
        taps.add(tap);
    }

    public void interfere(Interference interference) {
        this.interference = interference;
    }

    @Override
    public boolean transfer(Transfer transfer) {
        if (!isOpen(transfer)) {
            return false;
        }
        for (Consumer<Transfer> tap : taps) {
            tap.accept(transfer);
        }
        for (Duration later : interference.copies(transfer)) {
            timers.after(delay.plus(later), () -> deliver(transfer));
        }
        return true;
    }

    /** Whether the point is attached and not cut. A user that is cut itself finds that out from {@link #transfer}. */
    @Override
    public boolean isAvailable(int pointCode) {
        return users.containsKey(pointCode) && !cut.contains(pointCode);
    }

    private boolean isOpen(Transfer transfer) {
        return isAvailable(transfer.dpc()) && !cut.contains(transfer.opc());
    }

    private void deliver(Transfer transfer) {
        if (isOpen(transfer)) {
            userOf(transfer.dpc()).onTransfer(transfer);
        }
    }

    private void announce(MtpUser user, boolean available) {
        List<MtpUser> told = new ArrayList<>();
        users.forEach((pointCode, other) -> {
            if (other == user || cut.contains(pointCode)) {
                return;
            }
            tell(user, pointCode, available);
            if (!told.contains(other)) {
                told.add(other);
                pointCodesOf(user).forEach(own -> tell(other, own, available));
            }
        });
    }

    private void tell(MtpUser user, int pointCode, boolean available) {
        timers.after(Duration.ZERO, available ? () -> user.onResume(pointCode) : () -> user.onPause(pointCode));
    }

    private List<Integer> pointCodesOf(MtpUser user) {
        return users.keySet().stream().filter(code -> users.get(code) == user).toList();
    }

    private MtpUser userOf(int pointCode) {
        MtpUser user = users.get(pointCode);
        if (user == null) {
            throw new IllegalArgumentException("point code " + pointCode + " is not attached");
        }
        return user;
    }
}
