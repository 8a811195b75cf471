package org.baton.rules;

import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/**
 * All that a translation may draw on, apart from its trigger.
 *
 * @param protocol the one that the message must be in
 * @param request the message that began the procedure
 * @param target where the handover is going
 */
public record Situation(
        Destination destination,
        AccessProtocol protocol,
        Stored stored,
        @Nullable Signal request,
        @Nullable Target target) {
    public static Situation of(Destination destination, AccessProtocol protocol, Stored stored) {
        return new Situation(destination, protocol, stored, null, null);
    }

    public Situation in(AccessProtocol other) {
        return new Situation(destination, other, stored, request, target);
    }

    public Situation answering(@Nullable Signal other) {
        return new Situation(destination, protocol, stored, other, target);
    }
}
