package org.baton.rules;

import org.jspecify.annotations.Nullable;

/** What a message does, in terms that hold for both protocols. The state machines speak only in these. */
public enum Step {
    REQUEST,
    ACKNOWLEDGE,
    FAILURE,
    REJECT,
    COMMAND,
    DETECT,
    COMPLETE,
    CANCEL_ACKNOWLEDGE,
    REQUIRED,
    QUEUING,
    CANCEL,
    NAS,
    RELEASE_COMMAND,
    RELEASE_COMPLETE,
    RELEASE_REQUEST,
    BEARER_RELEASE_REQUEST,
    ASSIGNMENT_REQUEST,
    ASSIGNMENT_COMPLETE,
    ASSIGNMENT_FAILURE,
    SECURITY_COMMAND,
    SECURITY_COMPLETE,
    SECURITY_REJECT,
    CLASSMARK_REQUEST,
    CLASSMARK_UPDATE,
    COMMON_ID,
    LOCATION_CONTROL,
    PERFORMED,
    TRACE,
    RESET,
    RESET_ACKNOWLEDGE,
    OTHER,
    POSITION_REQUEST,
    POSITION_RESPONSE,
    POSITION_FAILURE,
    POSITION_ABORT,
    ASSISTANCE_REQUEST,
    ASSISTANCE_RESPONSE,
    ASSISTANCE_FAILURE,
    /** The answer to a message that cannot be put to the other side. */
    DECLINE;

    /** Whether the step has a meaning only while a handover is running. */
    public boolean isOfHandover() {
        return compareTo(CANCEL_ACKNOWLEDGE) <= 0;
    }

    /** The step that grants this request; null if it is none. */
    public @Nullable Step success() {
        return switch (this) {
            case ASSIGNMENT_REQUEST -> ASSIGNMENT_COMPLETE;
            case SECURITY_COMMAND -> SECURITY_COMPLETE;
            case CLASSMARK_REQUEST -> CLASSMARK_UPDATE;
            case LOCATION_CONTROL -> PERFORMED;
            case POSITION_REQUEST -> POSITION_RESPONSE;
            case ASSISTANCE_REQUEST -> ASSISTANCE_RESPONSE;
            default -> null;
        };
    }

    /** The step that refuses this request; null if there is none. */
    public @Nullable Step failure() {
        return switch (this) {
            case ASSIGNMENT_REQUEST -> ASSIGNMENT_FAILURE;
            case SECURITY_COMMAND -> SECURITY_REJECT;
            case POSITION_REQUEST -> POSITION_FAILURE;
            case ASSISTANCE_REQUEST -> ASSISTANCE_FAILURE;
            default -> null;
        };
    }
}
