package org.baton.simulator;

/**
 * How a procedure ended, as the one who began it saw it.
 *
 * @param cause of the message that ended it, in that message's protocol; otherwise {@link #NO_CAUSE}
 * @param preparationNanos of a handover: from asking to the command or the refusal; otherwise 0
 */
public record Result(Outcome outcome, int cause, long preparationNanos) {
    public static final int NO_CAUSE = -1;

    static final Result DONE = of(Outcome.COMPLETED, NO_CAUSE);

    public enum Outcome {
        COMPLETED,
        /** The network said no, and the call goes on. */
        REFUSED,
        /** The mobile was commanded, and came back to its old channel. */
        REVERTED,
        /** The source gave the handover up. */
        CANCELLED,
        /** The mobile was commanded, and was not heard again. */
        LOST,
        NO_ANSWER,
        /** The connection ended first. */
        CLEARED,
        /** There is no call, or the same party is busy with another procedure. */
        NOT_STARTED
    }

    static Result of(Outcome outcome, int cause) {
        return new Result(outcome, cause, 0);
    }

    static Result of(Outcome outcome) {
        return of(outcome, NO_CAUSE);
    }

    public boolean isCompleted() {
        return outcome == Outcome.COMPLETED;
    }
}
