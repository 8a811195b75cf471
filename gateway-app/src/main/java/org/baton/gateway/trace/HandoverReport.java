package org.baton.gateway.trace;

import java.time.Instant;
import org.baton.handover.HandoverRecord;
import org.baton.handover.HandoverRecord.Kind;
import org.baton.handover.HandoverRecord.Outcome;
import org.baton.handover.HandoverRecord.Variant;
import org.baton.handover.Neighbour;
import org.baton.handover.Role;
import org.jspecify.annotations.Nullable;

/**
 * A finished handover, as the API and the record file show it.
 *
 * @param id counts the handovers that have ended since the gateway started
 * @param neighbour the other MSC; of two, the one that was asked
 */
public record HandoverReport(
        long id,
        long callId,
        @Nullable String imsi,
        Role role,
        Kind kind,
        Variant variant,
        String from,
        @Nullable String to,
        @Nullable String neighbour,
        @Nullable String sourceCell,
        @Nullable String target,
        Instant startedAt,
        Instant endedAt,
        @Nullable Long preparationMillis,
        long durationMillis,
        Outcome outcome,
        @Nullable String cause,
        @Nullable String reason) {

    public static HandoverReport of(long id, HandoverRecord handover, WallClock clock) {
        return of(id, handover, clock, handover.imsi());
    }

    static HandoverReport of(long id, HandoverRecord handover, WallClock clock, @Nullable String imsi) {
        Long preparedAt = handover.preparedAt();
        return new HandoverReport(
                id,
                handover.callId(),
                imsi,
                handover.role(),
                handover.kind(),
                handover.variant(),
                handover.from().name(),
                handover.to() == null ? null : handover.to().name(),
                neighbourOf(handover),
                handover.sourceCell(),
                handover.target() == null ? null : handover.target().toString(),
                clock.at(handover.startedAt()),
                clock.at(handover.endedAt()),
                preparedAt == null ? null : preparedAt - handover.startedAt(),
                handover.endedAt() - handover.startedAt(),
                handover.outcome(),
                Endings.cause(handover),
                Endings.reason(handover));
    }

    public static @Nullable String neighbourOf(HandoverRecord handover) {
        if (handover.to() instanceof Neighbour asked) {
            return asked.name();
        }
        return handover.from() instanceof Neighbour asking ? asking.name() : null;
    }
}
