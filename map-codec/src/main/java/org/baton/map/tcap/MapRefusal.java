package org.baton.map.tcap;

import org.baton.base.DecodeException;
import org.jspecify.annotations.Nullable;

/**
 * The reason of a MAP-REFUSE, in the order of its values (TS 29.002 17.4). MAP-OPEN and MAP-ACCEPT have no type of
 * their own: a handover dialogue has no references, so they are not sent, and are passed over when they come.
 */
public enum MapRefusal {
    NO_REASON_GIVEN,
    INVALID_DESTINATION_REFERENCE,
    INVALID_ORIGINATING_REFERENCE;

    /** The dialogue portion of the TCAP Abort that refuses a dialogue for this reason. */
    public DialoguePortion.Response toDialogue(ApplicationContext requested) {
        return new DialoguePortion.Response(
                requested, false, DialoguePortion.Diagnostic.USER_NULL, MapDialoguePdus.encode(this));
    }

    /** The reason in a dialogue portion, or null if it gives none that can be read. */
    public static @Nullable MapRefusal from(@Nullable DialoguePortion dialogue) {
        try {
            return MapDialoguePdus.decodeRefusal(dialogue == null ? null : dialogue.userInformation());
        } catch (DecodeException unreadable) {
            return null;
        }
    }
}
