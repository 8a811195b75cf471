package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.baton.map.Operation;
import org.baton.ranap.MessageType;

/** Plays the neighbour and the RNS to a gateway. A handover is completed when its Iu connection has been released. */
final class RelayDriver extends Driver {
    private static final int SEND_END_SIGNAL = Operation.SEND_END_SIGNAL.code();
    private static final int RELOCATION = MessageType.RELOCATION_REQUEST.procedureCode();
    private static final int RELEASE = MessageType.IU_RELEASE_COMMAND.procedureCode();
    private static final int DIRECT_TRANSFER = MessageType.DIRECT_TRANSFER.procedureCode();
    private static final int REMEMBERED = 1 << 22;
    private static final int TALKERS = 1000;

    /** From Prepare Handover to its result, in nanoseconds. */
    final Histogram preparation = new Histogram(3);

    /** From DTAP towards a talking call's mobile to the mobile's answer, in nanoseconds. */
    final Histogram talk = new Histogram(3);

    long unansweredTalk;

    final LinkSet radio;
    private final Transit transit;
    private final long[] begunAt = new long[REMEMBERED];

    /** The gateway's transaction ids of the calls that are held, oldest first. */
    private final LongQueue held = new LongQueue();

    private final int[] talkers = new int[TALKERS];
    private final long[] spokeAt = new long[TALKERS];
    private int firstTalker;
    private int talkerCount;
    private int wantedTalkers;
    private long lastTalk;
    private int toHold;
    private boolean reset;

    RelayDriver(Frames frames, int port) throws IOException {
        this(frames, List.of(port));
    }

    RelayDriver(Frames frames, List<Integer> ports) throws IOException {
        super(frames, 0, ports);
        radio = connect(frames.pair().rns(), this::onConnection);
        transit = new Transit(frames, radio);
        activate();
        await(() -> reset, "the gateway's RESET");
        offer(0, Duration.ofMillis(100));
    }

    /** Brings the number of held calls to this, and keeps it there: each new call then ends the oldest. */
    void hold(int calls) throws IOException {
        toHold = calls;
        saturate(() -> held.size() + underWay() >= calls);
        await(() -> held.size() <= calls && underWay() == 0, calls + " calls to be held");
        settle();
    }

    /** Sets up calls that stay, and of which one passes DTAP both ways in each millisecond. */
    void startTalking() throws IOException {
        firstTalker = (int) begun;
        wantedTalkers = TALKERS;
        offer(TALKERS, Duration.ofSeconds(1));
        await(() -> talkerCount == TALKERS, "the talking calls");
    }

    void stopTalking() throws IOException {
        wantedTalkers = 0;
        offer(0, Duration.ofSeconds(1));
        for (; talkerCount > 0; talkerCount--) {
            frames.end().sendInDialogue(neighbour, talkers[talkerCount - 1]);
        }
        settle();
    }

    @Override
    long underWay() {
        return super.underWay() - held.size() - talkerCount;
    }

    @Override
    void onBegin(int id) {
        begunAt[id & (REMEMBERED - 1)] = System.nanoTime();
    }

    @Override
    void onTurn() {
        long now = millis();
        transit.advanceTo(now);
        for (int i = 0; i < TALKERS && held.size() > toHold && underWay() < 10 * TALKERS; i++) {
            frames.end().sendInDialogue(neighbour, (int) held.remove());
        }
        int talker = (int) (now % TALKERS);
        if (now != lastTalk && wantedTalkers > 0 && talkerCount == wantedTalkers && spokeAt[talker] == 0) {
            lastTalk = now;
            spokeAt[talker] = System.nanoTime();
            unansweredTalk++;
            frames.downlink().sendInDialogue(neighbour, firstTalker + talker, talkers[talker]);
        }
    }

    @Override
    void onDialogue(Frame frame) {
        if (frame.tcapType() != Frame.CONTINUE) {
            refused++;
            return;
        }
        int id = frame.destinationId();
        int talker = id - firstTalker;
        boolean talks = talker >= 0 && talker < Math.max(wantedTalkers, talkerCount);
        if (frame.component() == Frame.RESULT) {
            preparation.recordValue(System.nanoTime() - begunAt[id & (REMEMBERED - 1)]);
        } else if (frame.operation() == SEND_END_SIGNAL) {
            neighbour.onHeard(frame.firstId(), reading);
            onSettled(frame.firstId(), talks ? talker : -1);
        } else if (talks && spokeAt[talker] != 0) {
            talk.recordValue(System.nanoTime() - spokeAt[talker]);
            spokeAt[talker] = 0;
            unansweredTalk--;
        }
    }

    private void onSettled(int theirs, int talker) {
        if (talker >= 0) {
            talkers[talker] = theirs;
            talkerCount++;
            return;
        }
        held.add(theirs);
        if (held.size() > toHold) {
            frames.end().sendInDialogue(neighbour, (int) held.remove());
        }
    }

    private void onConnection(Frame frame) {
        switch (frame.sccpType()) {
            case Frame.CR -> {
                radio.onHeard(frame.reference(), reading);
                frames.confirm().sendOnConnection(radio, frame.reference());
            }
            case Frame.DT1 -> onData(frame);
            case Frame.IT -> frames.inactivityTest().sendOnConnection(radio, frame.reference());
            case Frame.RLSD -> {
                frames.released().sendOnConnection(radio, frame.reference());
                completed++;
            }
            default -> {
                reading.append(frames.resetAcknowledge().octets);
                reset = true;
            }
        }
    }

    private void onData(Frame frame) {
        int procedure = reading.segmented < 0 ? frame.procedure() : reading.segmented;
        reading.segmented = frame.hasMoreSegments() ? procedure : -1;
        if (reading.segmented >= 0) {
            return;
        }
        if (procedure == RELOCATION) {
            transit.acknowledge(frame.reference(), millis());
        } else if (procedure == RELEASE) {
            frames.releaseComplete().sendOnConnection(radio, frame.reference());
        } else if (procedure == DIRECT_TRANSFER) {
            frames.uplink().sendOnConnection(radio, frame.reference());
        }
    }
}
