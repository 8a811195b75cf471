package org.baton.sigtran.tcap;

import java.time.Duration;
import java.util.List;
import org.baton.map.ber.BerGuard;
import org.baton.map.tcap.ApplicationContext;
import org.baton.sigtran.sccp.ReferenceRange;

/**
 * @param contexts those in which a peer may begin a dialogue, the best first: handoverControlContext 3 and 2
 * @param transactionIds by default all from 1 to 2^31 - 1
 * @param dialogues how many at once: 4 million
 * @param queuedComponents how many may wait for a dialogue's first answer: 32
 * @param openingWait how long to wait for the peer where the user has no timer of its own: for the first answer in a
 *     dialogue that was given up, and for the first component after an empty Begin: 60 s
 * @param ber the size and depth of a message
 */
public record TcapSettings(
        List<ApplicationContext> contexts,
        ReferenceRange transactionIds,
        int dialogues,
        int queuedComponents,
        Duration openingWait,
        BerGuard ber) {
    public static final TcapSettings DEFAULTS = new TcapSettings(
            List.of(ApplicationContext.handoverControl(3), ApplicationContext.handoverControl(2)),
            new ReferenceRange(1, Integer.MAX_VALUE, 0),
            4_000_000,
            32,
            Duration.ofSeconds(60),
            BerGuard.DEFAULT);

    public TcapSettings {
        contexts = List.copyOf(contexts);
        if (dialogues < 0 || queuedComponents < 0) {
            throw new IllegalArgumentException("a TCAP limit cannot be negative");
        }
        if (openingWait.toMillis() < 1) {
            throw new IllegalArgumentException("a TCAP timer must run for 1 ms or more, not " + openingWait);
        }
    }

    public TcapSettings withContexts(List<ApplicationContext> contexts) {
        return new TcapSettings(contexts, transactionIds, dialogues, queuedComponents, openingWait, ber);
    }

    public TcapSettings withTransactionIds(ReferenceRange transactionIds) {
        return new TcapSettings(contexts, transactionIds, dialogues, queuedComponents, openingWait, ber);
    }

    public TcapSettings withLimits(int dialogues, int queuedComponents) {
        return new TcapSettings(contexts, transactionIds, dialogues, queuedComponents, openingWait, ber);
    }
}
