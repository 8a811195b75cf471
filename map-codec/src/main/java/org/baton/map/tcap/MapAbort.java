package org.baton.map.tcap;

import org.baton.base.DecodeException;
import org.jspecify.annotations.Nullable;

/** Why MAP aborted a dialogue (TS 29.002 17.4). */
public sealed interface MapAbort {
    /** MAP-U-ABORT: each alternative of MAP-UserAbortChoice, with each of its reasons. */
    enum User implements MapAbort {
        USER_SPECIFIC_REASON(0, -1),
        USER_RESOURCE_LIMITATION(1, -1),
        SHORT_TERM_RESOURCE_LIMITATION(2, 0),
        LONG_TERM_RESOURCE_LIMITATION(2, 1),
        HANDOVER_CANCELLATION(3, 0),
        RADIO_CHANNEL_RELEASE(3, 1),
        NETWORK_PATH_RELEASE(3, 2),
        CALL_RELEASE(3, 3),
        ASSOCIATED_PROCEDURE_FAILURE(3, 4),
        TANDEM_DIALOGUE_RELEASE(3, 5),
        REMOTE_OPERATIONS_FAILURE(3, 6);

        final int choice;

        /** Negative where the alternative is a NULL. */
        final int reason;

        User(int choice, int reason) {
            this.choice = choice;
            this.reason = reason;
        }

        /** Whether this is a reason of applicationProcedureCancellation. */
        public boolean isProcedureCancellation() {
            return choice == HANDOVER_CANCELLATION.choice;
        }
    }

    /** MAP-P-ABORT: MAP-ProviderAbortReason, in the order of its values. */
    enum Provider implements MapAbort {
        ABNORMAL_DIALOGUE,
        INVALID_PDU
    }

    /** The dialogue portion of the TCAP Abort that carries this. To TCAP, the MAP provider too is a user. */
    default DialoguePortion.Abort toDialogue() {
        return new DialoguePortion.Abort(DialoguePortion.Source.USER, MapDialoguePdus.encode(this));
    }

    /** The reason in a dialogue portion. Null if it gives none that can be read: the dialogue is over either way. */
    static @Nullable MapAbort from(@Nullable DialoguePortion dialogue) {
        try {
            return MapDialoguePdus.decodeAbort(dialogue == null ? null : dialogue.userInformation());
        } catch (DecodeException unreadable) {
            return null;
        }
    }
}
