package org.baton.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One peer's lines, one to each node. The messages of a call keep to one of them, as those of one SLS do. */
final class LinkSet {
    private static final int GOLDEN_RATIO = 0x9E37_79B9;

    final List<Line> lines = new ArrayList<>();
    private final Map<Integer, Line> owners = new HashMap<>();
    private @Nullable IntUnaryOperator sliceOf;

    /** With the slice that each id names, it answers the node that spoke. With null, any node. */
    void followOwners(@Nullable IntUnaryOperator slices) {
        sliceOf = slices;
    }

    void onHeard(int id, Line line) {
        if (sliceOf != null) {
            owners.put(sliceOf.applyAsInt(id), line);
        }
    }

    /** For a call to which the gateway has given this id. */
    Line of(int id) {
        Line owner = sliceOf == null ? null : owners.get(sliceOf.applyAsInt(id));
        return owner == null ? any(id) : owner;
    }

    Line any(int key) {
        return lines.get(((key * GOLDEN_RATIO) >>> Short.SIZE) % lines.size());
    }

    Line first() {
        return lines.get(0);
    }
}
