package org.baton.base;

import java.util.BitSet;

/**
 * Lends the numbers of a range: references, circuits, handover numbers, ports. It goes round the range, so a number
 * that comes back rests for as long as possible, and a late message does not meet its next holder.
 */
public final class NumberPool {
    /** What {@link #take()} returns when every number is out. */
    public static final int NONE = -1;

    private static final int MOST_PREALLOCATED = 1 << 24;

    private final int first;
    private final int size;
    private final BitSet lent = new BitSet();
    private int cursor;
    private int inUse;

    public NumberPool(int first, int size) {
        if (first < 0 || size < 0 || (long) first + size - 1 > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("no pool can hold " + size + " numbers from " + first);
        }
        this.first = first;
        this.size = size;
        // A bit past the end keeps the set at its full length, so that the heap does not creep during the first lap.
        if (size <= MOST_PREALLOCATED) {
            lent.set(size);
        }
    }

    public int take() {
        if (inUse == size) {
            return NONE;
        }
        int index = lent.nextClearBit(cursor);
        if (index >= size) {
            index = lent.nextClearBit(0);
        }
        lent.set(index);
        inUse++;
        cursor = index + 1;
        return first + index;
    }

    /** Takes a number that a peer chose. False if it is out already, or not of this pool. */
    public boolean take(int number) {
        if (!contains(number) || lent.get(number - first)) {
            return false;
        }
        lent.set(number - first);
        inUse++;
        return true;
    }

    public void release(int number) {
        if (!contains(number) || !lent.get(number - first)) {
            throw new IllegalStateException(number + " was not lent by this pool");
        }
        lent.clear(number - first);
        inUse--;
    }

    /** How far into the range the search for the next number begins. */
    public int position() {
        return cursor;
    }

    /** Goes on from another position, modulo the size. */
    public void moveTo(int position) {
        cursor = size == 0 ? 0 : Math.floorMod(position, size);
    }

    public boolean contains(int number) {
        return number >= first && number - first < size;
    }

    public int inUse() {
        return inUse;
    }

    public int size() {
        return size;
    }
}
