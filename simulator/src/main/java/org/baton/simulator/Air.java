package org.baton.simulator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The radio between the cells: the channels that wait for a mobile, and the handovers that are under way. */
final class Air {
    private final Map<Octets, Channel> reserved = new HashMap<>();
    private final Map<String, Attempt> attempts = new LinkedHashMap<>();
    private int reference;

    /** The command that leads to this channel, and to no other. */
    Octets reserve(Channel channel) {
        Octets command;
        do {
            reference = (reference + 1) % Rrc.REFERENCES;
            command = Rrc.command(channel.cell(), reference);
        } while (reserved.putIfAbsent(command, channel) != null);
        return command;
    }

    void free(Octets command) {
        reserved.remove(command);
    }

    @Nullable
    Channel follow(Octets command) {
        return reserved.get(command);
    }

    void begin(Attempt attempt) {
        attempts.put(attempt.mobile.imsi(), attempt);
    }

    void end(Attempt attempt) {
        attempts.remove(attempt.mobile.imsi(), attempt);
    }

    int handovers() {
        return attempts.size();
    }

    /**
     * The handover that a request is for, so that the target can follow its plan. A request need not name the
     * subscriber: then the key tells, or failing that the oldest one that is heading for this node.
     */
    @Nullable
    Attempt attemptOf(Demand demand, Predicate<Cell> isOwn) {
        if (demand.imsi() != null) {
            return attempts.get(demand.imsi());
        }
        Attempt oldest = null;
        for (Attempt attempt : attempts.values()) {
            if (attempt.isPreparing() && attempt.plan.cells.stream().anyMatch(isOwn)) {
                if (demand.security().mismatch(attempt.mobile.keys()) == null) {
                    return attempt;
                }
                oldest = oldest == null ? attempt : oldest;
            }
        }
        return oldest;
    }
}
