package org.baton.simulator.trace;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** A map that forgets its least recently used entry, so that traffic which never ends cannot fill the memory. */
final class Recent<K, V> extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1L;

    private final int capacity;
    private final transient Consumer<V> forgotten;

    Recent(int capacity, Consumer<V> forgotten) {
        super(16, 0.75f, true);
        this.capacity = capacity;
        this.forgotten = forgotten;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        if (size() <= capacity) {
            return false;
        }
        forgotten.accept(eldest.getValue());
        return true;
    }
}
