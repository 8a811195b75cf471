package org.baton.base;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A map that forgets each entry after a time, and the oldest when it is full. It belongs to one thread. */
public final class Expiring<K, V> {
    private record Entry<V>(V value, long deadline) {}

    private final Map<K, Entry<V>> oldestFirst = new LinkedHashMap<>();
    private final int capacity;
    private final long lifetime;
    private final LongSupplier clock;

    /** The clock gives milliseconds. */
    public Expiring(int capacity, Duration lifetime, LongSupplier clock) {
        this.capacity = capacity;
        this.lifetime = lifetime.toMillis();
        this.clock = clock;
    }

    /** An entry that is put again lives its whole time again. */
    public void put(K key, V value) {
        oldestFirst.remove(key);
        oldestFirst.put(key, new Entry<>(value, clock.getAsLong() + lifetime));
        sweep();
    }

    public @Nullable V get(K key) {
        sweep();
        Entry<V> entry = oldestFirst.get(key);
        return entry == null ? null : entry.value();
    }

    private void sweep() {
        long now = clock.getAsLong();
        Iterator<Entry<V>> each = oldestFirst.values().iterator();
        while (each.hasNext() && (each.next().deadline() <= now || oldestFirst.size() > capacity)) {
            each.remove();
        }
    }
}
