package org.baton.map.tcap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** A dialogue control APDU (Q.773 4.2.3). */
public sealed interface DialoguePortion {
    /** The contents of the user-information field, unopened: a run of EXTERNALs. */
    @Nullable
    Octets userInformation();

    /** AARQ; in a Unidirectional, AUDT. */
    record Request(ApplicationContext context, @Nullable Octets userInformation) implements DialoguePortion {
        public static Request of(ApplicationContext context) {
            return new Request(context, null);
        }
    }

    /** AARE. */
    record Response(
            ApplicationContext context,
            boolean accepted,
            Diagnostic diagnostic,
            @Nullable Octets userInformation) implements DialoguePortion {
        public static Response accept(ApplicationContext context) {
            return new Response(context, true, Diagnostic.USER_NULL, null);
        }

        /** Refuses the context that was asked for, and names one that would be accepted. */
        public static Response contextNotSupported(ApplicationContext alternative) {
            return new Response(alternative, false, Diagnostic.CONTEXT_NOT_SUPPORTED, null);
        }
    }

    /** ABRT. */
    record Abort(Source source, @Nullable Octets userInformation) implements DialoguePortion {}

    /** ABRT-source, in the order of its values. */
    enum Source {
        USER,
        PROVIDER
    }

    /** Associate-source-diagnostic: the user's three values in order, then the provider's. */
    enum Diagnostic {
        USER_NULL,
        USER_NO_REASON_GIVEN,
        CONTEXT_NOT_SUPPORTED,
        PROVIDER_NULL,
        PROVIDER_NO_REASON_GIVEN,
        NO_COMMON_DIALOGUE_PORTION
    }
}
