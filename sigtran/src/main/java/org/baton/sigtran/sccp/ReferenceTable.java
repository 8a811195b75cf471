package org.baton.sigtran.sccp;

import java.util.function.IntFunction;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Connections or dialogues by the references of a range. It goes round the range, so that a late message does not meet
 * a reference's next holder, and its memory follows the number of holders, not the size of the range.
 */
public final class ReferenceTable<T> {
    private final ReferenceRange range;
    private final int capacity;
    private final Int2ObjectHashMap<T> holders = new Int2ObjectHashMap<>();
    private int cursor;

    public ReferenceTable(ReferenceRange range, int limit) {
        this.range = range;
        capacity = Math.min(limit, range.size());
    }

    /** Makes a holder for the next free reference. Null if the limit is reached or the range is used up. */
    public @Nullable T add(IntFunction<T> factory) {
        if (holders.size() >= capacity) {
            return null;
        }
        int reference;
        do {
            reference = range.at(cursor);
            cursor = (cursor + 1) % range.size();
        } while (holders.containsKey(reference));
        T holder = factory.apply(reference);
        holders.put(reference, holder);
        return holder;
    }

    /** Takes back a holder that was made elsewhere. False if its reference is in use. */
    public boolean restore(int reference, T holder) {
        return holders.putIfAbsent(reference, holder) == null;
    }

    public @Nullable T get(int reference) {
        return holders.get(reference);
    }

    public void remove(int reference) {
        holders.remove(reference);
    }

    public int size() {
        return holders.size();
    }
}
