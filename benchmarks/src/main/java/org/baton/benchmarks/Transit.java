package org.baton.benchmarks;

/** The mobiles between cells. Each is detected a few ticks after the acknowledgement, and arrives a few after that. */
final class Transit {
    private static final int MILLIS = 3;
    private static final int REFERENCE_BITS = 24;

    private final Frames frames;
    private final LinkSet radio;
    private final LongQueue undetected = new LongQueue();
    private final LongQueue detected = new LongQueue();

    Transit(Frames frames, LinkSet radio) {
        this.frames = frames;
        this.radio = radio;
    }

    void acknowledge(int reference, long now) {
        frames.acknowledge().sendOnConnection(radio, reference);
        undetected.add(later(reference, now));
    }

    void advanceTo(long now) {
        while (isDue(undetected, now)) {
            int reference = take(undetected);
            frames.detect().sendOnConnection(radio, reference);
            detected.add(later(reference, now));
        }
        while (isDue(detected, now)) {
            frames.complete().sendOnConnection(radio, take(detected));
        }
    }

    private static long later(int reference, long now) {
        return (now + MILLIS) << REFERENCE_BITS | reference;
    }

    private static boolean isDue(LongQueue queue, long now) {
        return queue.size() > 0 && queue.first() >> REFERENCE_BITS <= now;
    }

    private static int take(LongQueue queue) {
        return (int) queue.remove() & ((1 << REFERENCE_BITS) - 1);
    }
}
