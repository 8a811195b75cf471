package org.baton.sigtran.sccp;

/**
 * The local references or transaction ids that are one node's to use.
 *
 * @param start how far into the range to begin, modulo its size. Give it a random value, so that a restarted node does
 *     not at once hand out numbers that its peers still hold.
 */
public record ReferenceRange(int first, int size, int start) {
    public ReferenceRange {
        if (first < 0 || size < 1 || (long) first + size - 1 > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("no range holds " + size + " references from " + first);
        }
        start = Math.floorMod(start, size);
    }

    public ReferenceRange startingAt(int start) {
        return new ReferenceRange(first, size, start);
    }

    /** The reference that lies {@code index} places after the start, going round. */
    int at(int index) {
        return first + (int) (((long) start + index) % size);
    }
}
