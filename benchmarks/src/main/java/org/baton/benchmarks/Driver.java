package org.baton.benchmarks;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Replays {@link Frames} on the caller's thread, at the same pace whatever is measured. Handovers begin on the ticks
 * of a millisecond clock, and answers go at once.
 */
abstract class Driver implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Past this backlog, handovers are counted as unsent. */
    private static final int MOST_BACKLOG = 256 << 20;

    /** Handovers under way at once when the rate is not set: enough to keep a thread busy. */
    private static final int WINDOW = 1000;

    final Frames frames;
    final LinkSet neighbour;

    long begun;
    long unsent;
    long refused;
    long completed;

    /** The line of the frame that is being handled. */
    Line reading;

    private final Selector selector = Selector.open();
    private final List<Line> lines = new ArrayList<>();
    private final long origin = System.nanoTime();
    private final int localPort;
    private final List<Integer> ports;

    /** @param localPort 0 for any */
    Driver(Frames frames, int localPort, List<Integer> ports) throws IOException {
        this.frames = frames;
        this.localPort = localPort;
        this.ports = ports;
        neighbour = connect(frames.pair().neighbour(), this::onDialogue);
        reading = neighbour.first();
    }

    abstract void onDialogue(Frame frame);

    void onBegin(int id) {}

    /** Sends what has become due. */
    void onTurn() {}

    /** Handovers that are neither over nor held. */
    long underWay() {
        return begun - refused - completed;
    }

    final LinkSet connect(int pointCode, Consumer<Frame> user) throws IOException {
        LinkSet links = new LinkSet();
        for (int port : ports) {
            links.lines.add(new Line(selector, localPort, port, pointCode, user));
        }
        lines.addAll(links.lines);
        return links;
    }

    final void activate() throws IOException {
        lines.forEach(Line::activate);
        await(() -> lines.stream().allMatch(Line::isActive), "the links to become active");
    }

    final long millis() {
        return (System.nanoTime() - origin) / 1_000_000;
    }

    /** Open loop: so many a second, whatever comes back. */
    final void offer(double rate, Duration length) throws IOException {
        long began = millis();
        long offered = 0;
        for (long elapsed = 0; elapsed < length.toMillis(); ) {
            elapsed = Math.min(millis() - began, length.toMillis());
            for (long due = (long) (elapsed * rate / 1000); offered < due; offered++) {
                begin();
            }
            turn();
        }
    }

    /** Closed loop: as many as are taken, until the condition holds. */
    final void saturate(BooleanSupplier enough) throws IOException {
        long progressAt = millis();
        long taken = begun - refused;
        while (!enough.getAsBoolean()) {
            while (underWay() < WINDOW && !enough.getAsBoolean()) {
                begin();
            }
            if (begun - refused > taken) {
                taken = begun - refused;
                progressAt = millis();
            }
            if (millis() - progressAt > PATIENCE.toMillis()) {
                throw new IOException(underWay() + " handovers are stuck");
            }
            turn();
        }
    }

    final void saturate(Duration length) throws IOException {
        long deadline = millis() + length.toMillis();
        saturate(() -> millis() >= deadline);
    }

    /** Until the compiler has done its work, which takes a number of calls and some time beside them. */
    final void warmUp(boolean quick) throws IOException {
        long enough = completed + (quick ? 100_000 : 300_000);
        long deadline = millis() + (quick ? 6000 : 15_000);
        saturate(() -> completed >= enough && millis() >= deadline);
        settle();
    }

    /** Handovers completed in a second, with as many offered as are taken. */
    final double topRate(Duration length) throws IOException {
        long before = completed;
        saturate(length);
        double rate = (completed - before) * 1000.0 / length.toMillis();
        settle();
        return rate;
    }

    /** The last answers must have left too, or they would be asked for again while another process is measured. */
    final void settle() throws IOException {
        await(() -> underWay() == 0 && lines.stream().allMatch(line -> line.backlog() == 0), "every handover to end");
    }

    final void await(BooleanSupplier condition, String what) throws IOException {
        long deadline = millis() + PATIENCE.toMillis();
        while (!condition.getAsBoolean()) {
            if (millis() > deadline) {
                throw new IOException("waited in vain for " + what + "; " + underWay() + " are under way");
            }
            turn();
        }
    }

    private void begin() {
        if (neighbour.first().backlog() > MOST_BACKLOG) {
            unsent++;
            return;
        }
        int id = (int) begun++;
        onBegin(id);
        frames.begin().sendInDialogue(neighbour, id);
    }

    private void turn() throws IOException {
        onTurn();
        for (Line line : lines) {
            line.flush();
        }
        selector.select(1);
        for (SelectionKey key : selector.selectedKeys()) {
            reading = (Line) key.attachment();
            reading.read();
        }
        selector.selectedKeys().clear();
    }

    @Override
    public final void close() throws IOException {
        for (Line line : lines) {
            line.flush();
            line.close();
        }
        selector.close();
    }
}
