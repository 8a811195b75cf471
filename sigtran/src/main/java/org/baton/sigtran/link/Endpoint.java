package org.baton.sigtran.link;

import java.util.concurrent.CompletableFuture;

/** The socket side of one link. Both methods are called on the loop. */
sealed interface Endpoint permits Listener, Dialer {
    /** Completes when a listener is bound, or when a dialer has begun to try. */
    CompletableFuture<?> start();

    /** Makes no more associations. Those that exist are the link's to end. */
    void stop();
}
