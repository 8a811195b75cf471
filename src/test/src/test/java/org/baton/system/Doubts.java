package org.baton.system;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.baton.base.Timers;
import org.baton.simulator.Cell;
import org.baton.system.Audit.Check;

/**
 * Which checks cannot be held against one call just now, because of what the run itself did to the network. A calm run
 * has no doubts.
 *
 * <p>No MSC can answer a request that it never got, or know of a bearer or a key whose confirmation was lost, repeated
 * or forged. So a fault on a call's own links, in the course of a round, puts its answers in doubt; and its bearer or
 * its ciphering only if that round asks for one. The doubt ends when the same thing next succeeds in a round without
 * a fault.
 */
final class Doubts {
    private final Timers timers;
    private final Cell origin;
    private final Set<Integer> path = new HashSet<>();
    private final Set<Check> doubted = EnumSet.noneOf(Check.class);
    private final Set<Check> atStake = EnumSet.noneOf(Check.class);
    private final Set<Check> proved = EnumSet.noneOf(Check.class);
    private boolean clearing;
    private long roundBegan;
    private long faultEnds = -1;

    Doubts(Timers timers, Cell origin) {
        this.timers = timers;
        this.origin = origin;
    }

    void beginRound(Cell from) {
        roundBegan = timers.now();
        path.clear();
        path.add(Site.of(origin).pointCode());
        path.add(Site.of(origin).pointCode() + 10);
        path.add(Site.pointCodeOf(origin) + 10);
        visit(from);
        stake(Check.ANSWERS);
    }

    void visit(Cell cell) {
        path.add(Site.pointCodeOf(cell));
        path.add(Site.of(cell).pointCode());
    }

    void stake(Check check) {
        atStake.add(check);
        if (faultEnds >= roundBegan) {
            doubted.add(check);
        }
    }

    /** The core clears the call. If that command is lost, no later success makes up for it. */
    void stakeToTheEnd() {
        clearing = true;
        stake(Check.ANSWERS);
    }

    void succeeded(Check check) {
        proved.add(check);
        proved.add(Check.ANSWERS);
    }

    void endRound() {
        if (clearing) {
            return;
        }
        if (faultEnds < roundBegan) {
            doubted.removeAll(proved);
        }
        proved.clear();
        atStake.clear();
    }

    /** A transfer is lost, or a copy of it will arrive as late as {@code until}. It may be a late copy itself. */
    void onFaultyTransfer(int from, int to, long until) {
        boolean mayBeOurs = !atStake.isEmpty() || timers.now() <= faultEnds;
        if (mayBeOurs && path.contains(from) && path.contains(to)) {
            onFault(until);
        }
    }

    /** A node is cut off, reset or restarted. That can end one half of a call even between rounds. */
    void onFaultyNode(int pointCode, long until) {
        if (path.contains(pointCode)) {
            onFault(until);
        }
    }

    /** Another call's message was sent on this one, and may have changed what a gateway knows of it. */
    void onForgery(Set<Check> touched, long until) {
        doubted.addAll(touched);
        onFault(until);
    }

    private void onFault(long until) {
        faultEnds = Math.max(faultEnds, until);
        doubted.add(Check.ANSWERS);
        doubted.addAll(atStake);
    }

    boolean covers(Check check) {
        return doubted.contains(check);
    }
}
