package org.baton.handover;

import org.baton.rules.Target;
import org.baton.rules.Towards;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/**
 * A finished handover. Times are milliseconds on the event loop's clock.
 *
 * @param to the peer that was last asked; null if none serves the target
 * @param preparedAt when the target's acknowledgement was passed on; null if it never was
 * @param ending the message or event that decided the outcome
 */
public record HandoverRecord(
        long callId,
        @Nullable String imsi,
        Role role,
        Kind kind,
        Variant variant,
        Peer from,
        @Nullable Peer to,
        @Nullable String sourceCell,
        @Nullable Target target,
        long startedAt,
        @Nullable Long preparedAt,
        long endedAt,
        Outcome outcome,
        Trigger ending) {

    /** The four procedures of TS 29.010 4.5 to 4.8, in that order. */
    public enum Kind {
        GSM_TO_GSM,
        UMTS_TO_GSM,
        GSM_TO_UMTS,
        UMTS_TO_UMTS;

        static Kind of(boolean fromUmts, boolean toUmts) {
            if (fromUmts) {
                return toUmts ? UMTS_TO_UMTS : UMTS_TO_GSM;
            }
            return toUmts ? GSM_TO_UMTS : GSM_TO_GSM;
        }
    }

    public enum Variant {
        /** From the anchor's own radio to a relay. */
        BASIC,
        /** From a relay back to the anchor. */
        SUBSEQUENT,
        /** From one relay to another, through the anchor. */
        THIRD_MSC,
        /** Between two radio nodes of this gateway. */
        LOCAL;

        /** @param route null if no peer serves the target */
        static Variant of(UpstreamLeg upstream, Towards source, @Nullable Route route) {
            Neighbour to = route == null ? null : route.neighbour();
            if (source != Towards.RADIO) {
                return source == Towards.ANCHOR ? BASIC : to == null ? SUBSEQUENT : THIRD_MSC;
            }
            if (route != null && to == null) {
                return LOCAL;
            }
            if (upstream.role() == Role.ANCHOR) {
                return BASIC;
            }
            return to == null || to == upstream.peer() ? SUBSEQUENT : THIRD_MSC;
        }
    }

    public enum Outcome {
        SUCCESS,
        /** The target, the neighbour or the gateway could not or would not. */
        FAILURE,
        TIMEOUT,
        /** The source called it off, or the mobile went back to its old channel. */
        CANCELLED,
        /** The call ended first. */
        CLEARED
    }
}
