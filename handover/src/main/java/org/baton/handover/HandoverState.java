package org.baton.handover;

import static org.baton.rules.Step.ACKNOWLEDGE;
import static org.baton.rules.Step.CANCEL;
import static org.baton.rules.Step.CANCEL_ACKNOWLEDGE;
import static org.baton.rules.Step.COMPLETE;
import static org.baton.rules.Step.DETECT;
import static org.baton.rules.Step.FAILURE;
import static org.baton.rules.Step.QUEUING;
import static org.baton.rules.Step.RELEASE_REQUEST;
import static org.baton.rules.Step.REQUIRED;

import java.util.Set;
import org.baton.rules.Step;

/**
 * The states of a {@link Handover}: the steps that each takes from the source and from the target, and its timer.
 * Any other message is the call's. docs/architecture.md shows this table.
 */
enum HandoverState {
    /** The target's path is reserving. */
    RESERVING(Wait.PATH, Set.of(REQUIRED, CANCEL, FAILURE), Set.of()),
    /** The target has been asked. */
    REQUESTED(Wait.ANSWER, Set.of(REQUIRED, CANCEL, FAILURE), Set.of(QUEUING, ACKNOWLEDGE, FAILURE, RELEASE_REQUEST)),
    /** The target has queued the request. */
    QUEUED(Wait.QUEUING, Set.of(REQUIRED, CANCEL, FAILURE), Set.of(ACKNOWLEDGE, FAILURE, RELEASE_REQUEST)),
    /** The acknowledgement waits for the target's path, such as a trunk's ACM (TS 23.009 7.1). */
    CONNECTING(Wait.PATH, Set.of(REQUIRED, CANCEL, FAILURE), Set.of(FAILURE, RELEASE_REQUEST)),
    /** The mobile has been sent on its way. */
    EXECUTING(Wait.COMPLETION, Set.of(REQUIRED, CANCEL, FAILURE), Set.of(DETECT, COMPLETE, FAILURE, RELEASE_REQUEST)),
    /** The target has seen the mobile, and its path carries the call. */
    DETECTED(Wait.COMPLETION, Set.of(REQUIRED, CANCEL, FAILURE), Set.of(COMPLETE, FAILURE, RELEASE_REQUEST)),
    /** The target was lost after the mobile set out, so all that is left is for it to come back. */
    AWAITING_RETURN(Wait.COMPLETION, Set.of(REQUIRED, CANCEL, FAILURE), Set.of()),
    /** The source has cancelled, and is acknowledged when the target has let go (TS 29.010 4.8.2). */
    CANCELLING(Wait.RELEASE, Set.of(CANCEL), Set.of(CANCEL_ACKNOWLEDGE));

    /** A timer runs on through states that share it. */
    enum Wait {
        /** None but the path's own. */
        PATH,
        /** That of the target's kind: allocation, prepare or subsequent. */
        ANSWER,
        QUEUING,
        COMPLETION,
        RELEASE
    }

    final Wait wait;

    @SuppressWarnings("ImmutableEnumChecker")
    final Set<Step> fromSource;

    @SuppressWarnings("ImmutableEnumChecker")
    final Set<Step> fromTarget;

    HandoverState(Wait wait, Set<Step> fromSource, Set<Step> fromTarget) {
        this.wait = wait;
        this.fromSource = fromSource;
        this.fromTarget = fromTarget;
    }

    /** The mobile is still in its old cell, and the attempt can be refused. */
    boolean isPreparing() {
        return compareTo(EXECUTING) < 0;
    }

    /** The mobile is between cells. */
    boolean isExecuting() {
        return wait == Wait.COMPLETION;
    }
}
