package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.baton.map.Operation;

/** Plays the neighbour alone, to a TCAP stack that answers a Begin with the gateway's three Continue messages. */
final class DialogueDriver extends Driver {
    private static final int SEND_END_SIGNAL = Operation.SEND_END_SIGNAL.code();

    DialogueDriver(Frames frames, int localPort, int port) throws IOException {
        super(frames, localPort, List.of(port));
        activate();
        offer(0, Duration.ofMillis(500));
    }

    @Override
    void onDialogue(Frame frame) {
        if (frame.tcapType() != Frame.CONTINUE) {
            refused++;
        } else if (frame.component() == Frame.INVOKE && frame.operation() == SEND_END_SIGNAL) {
            frames.end().sendInDialogue(neighbour, frame.firstId());
            completed++;
        }
    }
}
