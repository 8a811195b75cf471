package org.baton.ranap;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A RANAP message (TS 25.413 9.1). Immutable.
 *
 * <p>The typed accessors of its records decode on each call. They throw a DecodeException for a malformed
 * element or a missing mandatory one, and give null, or an empty list, for a missing optional one.
 */
public sealed interface RanapMessage
        permits RelocationRequired,
                RelocationCommand,
                RelocationPreparationFailure,
                RelocationRequest,
                RelocationRequestAcknowledge,
                RelocationFailure,
                RelocationCancel,
                RelocationCancelAcknowledge,
                RelocationDetect,
                RelocationComplete,
                RabAssignmentRequest,
                RabAssignmentResponse,
                SecurityModeCommand,
                SecurityModeComplete,
                SecurityModeReject,
                DirectTransfer,
                InitialUeMessage,
                CommonId,
                LocationReportingControl,
                LocationReport,
                CnInvokeTrace,
                IuReleaseRequest,
                IuReleaseCommand,
                IuReleaseComplete,
                Reset,
                ResetAcknowledge,
                ErrorIndication,
                PrivateMessage,
                OtherMessage {
    static MessageBuilder builder(MessageType type) {
        return new MessageBuilder(type.kind(), type.procedureCode(), type.criticality(), Elements.EMPTY);
    }

    /** Null for a procedure of a later release. */
    @Nullable
    MessageType type();

    default PduKind kind() {
        return Objects.requireNonNull(type()).kind();
    }

    default int procedureCode() {
        return Objects.requireNonNull(type()).procedureCode();
    }

    /** The procedure's criticality as the sender gave it, which is not always the specification's. */
    Criticality criticality();

    Elements elements();

    /** The first mandatory element that this message lacks. */
    default @Nullable RanapIe<?> missingElement() {
        MessageType type = type();
        if (type != null) {
            for (Slot slot : type.layout()) {
                if (slot.mandatory() && !elements().has(slot.ie())) {
                    return slot.ie();
                }
            }
        }
        return null;
    }

    /** Starts from this message. What is not changed keeps its order and its criticality. */
    default MessageBuilder toBuilder() {
        return new MessageBuilder(kind(), procedureCode(), criticality(), elements());
    }
}
