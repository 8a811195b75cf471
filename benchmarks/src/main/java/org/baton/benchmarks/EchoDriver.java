package org.baton.benchmarks;

import java.io.IOException;
import java.util.List;
import org.baton.ranap.MessageType;

/** Sends an echo server the frames that a gateway gets, in the same rhythm: each echo stands for the gateway's reply. */
final class EchoDriver extends Driver {
    private static final int COMPLETE = MessageType.RELOCATION_COMPLETE.procedureCode();
    private static final int RELEASE = MessageType.IU_RELEASE_COMPLETE.procedureCode();
    private static final int REFERENCES = 0xFF_FFFF;

    private final LinkSet radio;
    private final Transit transit;

    EchoDriver(Frames frames, int port) throws IOException {
        super(frames, 0, List.of(port));
        radio = connect(frames.pair().rns(), this::onConnection);
        transit = new Transit(frames, radio);
    }

    @Override
    void onTurn() {
        transit.advanceTo(millis());
    }

    @Override
    void onDialogue(Frame frame) {
        Template next = frame.tcapType() == Frame.BEGIN ? frames.confirm() : frames.releaseComplete();
        next.sendOnConnection(radio, frame.firstId() & REFERENCES);
    }

    private void onConnection(Frame frame) {
        if (frame.sccpType() == Frame.CC) {
            transit.acknowledge(frame.reference(), millis());
        } else if (frame.sccpType() == Frame.RLC) {
            completed++;
        } else if (frame.procedure() == COMPLETE) {
            frames.end().sendInDialogue(neighbour, frame.reference());
        } else if (frame.procedure() == RELEASE) {
            frames.released().sendOnConnection(radio, frame.reference());
        }
    }
}
