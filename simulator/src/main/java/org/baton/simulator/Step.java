package org.baton.simulator;

import org.baton.bssmap.Bssmap;
import org.baton.ranap.RabAssignmentResponse;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;

/** What a message means, whichever its protocol. */
enum Step {
    INITIAL,
    DTAP,
    COMMON_ID,
    CLASSMARK_REQUEST,
    LOCATE,
    SECURE,
    SECURED,
    SECURITY_REJECTED,
    ASSIGN,
    ASSIGNED,
    ASSIGNMENT_FAILED,
    BEARER_RELEASED,
    BEARER_RELEASE_FAILED,
    BEARER_RELEASE_REQUEST,
    QUEUED,
    REQUIRED,
    REQUEST,
    ACKNOWLEDGE,
    /** From a target, a refusal. From a BSS that was the source, the mobile's return. */
    FAILURE,
    COMMAND,
    REJECT,
    DETECT,
    COMPLETE,
    CANCEL,
    CANCELLED,
    CLEAR_REQUEST,
    CLEAR,
    CLEARED,
    RESET,
    OTHER;

    static Step of(Signal signal) {
        if (signal instanceof Signal.Iu iu) {
            return of(iu.message());
        }
        return ((Signal.A) signal).message() instanceof Bssmap bssmap ? of(bssmap) : DTAP;
    }

    private static Step of(Bssmap message) {
        var type = message.messageType();
        if (type == null) {
            return OTHER;
        }
        return switch (type) {
            case COMPLETE_LAYER_3_INFORMATION -> INITIAL;
            case COMMON_ID -> COMMON_ID;
            case CLASSMARK_REQUEST -> CLASSMARK_REQUEST;
            case PERFORM_LOCATION_REQUEST -> LOCATE;
            case CIPHER_MODE_COMMAND -> SECURE;
            case CIPHER_MODE_COMPLETE -> SECURED;
            case CIPHER_MODE_REJECT -> SECURITY_REJECTED;
            case ASSIGNMENT_REQUEST -> ASSIGN;
            case ASSIGNMENT_COMPLETE -> ASSIGNED;
            case ASSIGNMENT_FAILURE -> ASSIGNMENT_FAILED;
            case QUEUING_INDICATION -> QUEUED;
            case HANDOVER_REQUIRED -> REQUIRED;
            case HANDOVER_REQUEST -> REQUEST;
            case HANDOVER_REQUEST_ACKNOWLEDGE -> ACKNOWLEDGE;
            case HANDOVER_FAILURE -> FAILURE;
            case HANDOVER_COMMAND -> COMMAND;
            case HANDOVER_REQUIRED_REJECT -> REJECT;
            case HANDOVER_DETECT -> DETECT;
            case HANDOVER_COMPLETE -> COMPLETE;
            case CLEAR_REQUEST -> CLEAR_REQUEST;
            case CLEAR_COMMAND -> CLEAR;
            case CLEAR_COMPLETE -> CLEARED;
            case RESET -> RESET;
            default -> OTHER;
        };
    }

    private static Step of(RanapMessage message) {
        var type = message.type();
        if (type == null) {
            return OTHER;
        }
        return switch (type) {
            case INITIAL_UE_MESSAGE -> INITIAL;
            case DIRECT_TRANSFER -> DTAP;
            case COMMON_ID -> COMMON_ID;
            case LOCATION_REPORTING_CONTROL -> LOCATE;
            case SECURITY_MODE_COMMAND -> SECURE;
            case SECURITY_MODE_COMPLETE -> SECURED;
            case SECURITY_MODE_REJECT -> SECURITY_REJECTED;
            case RAB_ASSIGNMENT_REQUEST -> ASSIGN;
            case RAB_ASSIGNMENT_RESPONSE -> ofAssignment((RabAssignmentResponse) message);
            case RAB_RELEASE_REQUEST -> BEARER_RELEASE_REQUEST;
            case RELOCATION_REQUIRED -> REQUIRED;
            case RELOCATION_REQUEST -> REQUEST;
            case RELOCATION_REQUEST_ACKNOWLEDGE -> ACKNOWLEDGE;
            case RELOCATION_FAILURE -> FAILURE;
            case RELOCATION_COMMAND -> COMMAND;
            case RELOCATION_PREPARATION_FAILURE -> REJECT;
            case RELOCATION_DETECT -> DETECT;
            case RELOCATION_COMPLETE -> COMPLETE;
            case RELOCATION_CANCEL -> CANCEL;
            case RELOCATION_CANCEL_ACKNOWLEDGE -> CANCELLED;
            case IU_RELEASE_REQUEST -> CLEAR_REQUEST;
            case IU_RELEASE_COMMAND -> CLEAR;
            case IU_RELEASE_COMPLETE -> CLEARED;
            case RESET -> RESET;
            default -> OTHER;
        };
    }

    private static Step ofAssignment(RabAssignmentResponse response) {
        if (!response.rabsFailed().isEmpty() || !response.geranRabsFailed().isEmpty()) {
            return ASSIGNMENT_FAILED;
        }
        if (!response.rabsSetUpOrModified().isEmpty()) {
            return ASSIGNED;
        }
        if (response.elements().has(RanapIe.RAB_RELEASE_FAILED_LIST)) {
            return BEARER_RELEASE_FAILED;
        }
        if (response.rabsQueued().isEmpty() && response.elements().has(RanapIe.RAB_RELEASED_LIST)) {
            return BEARER_RELEASED;
        }
        return response.rabsQueued().isEmpty() ? OTHER : QUEUED;
    }
}
