package org.baton.benchmarks;

/** A queue that allocates nothing once it has grown, so that no pause of the driver's is taken for the gateway's. */
final class LongQueue {
    private long[] ring = new long[1024];
    private int head;
    private int size;

    int size() {
        return size;
    }

    void add(long value) {
        if (size == ring.length) {
            long[] larger = new long[2 * size];
            for (int i = 0; i < size; i++) {
                larger[i] = ring[(head + i) % size];
            }
            ring = larger;
            head = 0;
        }
        ring[(head + size++) & (ring.length - 1)] = value;
    }

    long first() {
        return ring[head];
    }

    long remove() {
        long value = ring[head];
        head = (head + 1) & (ring.length - 1);
        size--;
        return value;
    }
}
