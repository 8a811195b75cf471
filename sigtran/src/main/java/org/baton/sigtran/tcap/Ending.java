package org.baton.sigtran.tcap;

import org.baton.map.tcap.AbortCause;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.MapRefusal;
import org.jspecify.annotations.Nullable;

/** How a dialogue ended, when not by its own user. */
public sealed interface Ending {
    /** The peer's End. */
    record Closed() implements Ending {}

    /** The peer lacks the context. It names another version, or the same context if it has none (TS 29.002 15.2). */
    record ContextRefused(ApplicationContext offered) implements Ending {}

    /** The peer refused the dialogue for a reason other than its context. */
    record Refused(@Nullable MapRefusal reason) implements Ending {}

    /** By the peer's MAP or its user. */
    record Aborted(@Nullable MapAbort reason) implements Ending {}

    /** By the peer's transaction sublayer. */
    record ProviderAborted(AbortCause cause) implements Ending {}

    /** The Begin could not be sent, or came back. */
    record Undeliverable() implements Ending {}

    /** The peer's message was malformed, did not confirm the context, or never followed its empty Begin. */
    record ProtocolError() implements Ending {}

    /** What an Abort says, in its cause or its dialogue portion. */
    static Ending ofAbort(@Nullable AbortCause cause, @Nullable DialoguePortion portion) {
        if (cause != null) {
            return new ProviderAborted(cause);
        }
        if (portion instanceof DialoguePortion.Response response) {
            return response.diagnostic() == DialoguePortion.Diagnostic.CONTEXT_NOT_SUPPORTED
                    ? new ContextRefused(response.context())
                    : new Refused(MapRefusal.from(response));
        }
        return new Aborted(MapAbort.from(portion));
    }
}
