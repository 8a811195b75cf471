package org.baton.sigtran.pcap;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The flows seen most recently. To make room, the one idle for longest is ended. */
final class FlowTable<K, F> {
    static final int MAX_FLOWS = 256;

    private final Map<K, F> flows = new LinkedHashMap<>(16, 0.75f, true);
    private final Consumer<F> end;

    FlowTable(Consumer<F> end) {
        this.end = end;
    }

    boolean has(K key) {
        return flows.containsKey(key);
    }

    F get(K key, Supplier<F> fresh) {
        F flow = flows.computeIfAbsent(key, absent -> fresh.get());
        if (flows.size() > MAX_FLOWS) {
            Iterator<F> eldest = flows.values().iterator();
            end.accept(eldest.next());
            eldest.remove();
        }
        return flow;
    }

    void finish() {
        flows.values().forEach(end);
        flows.clear();
    }
}
