package org.baton.simulator.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.OptionalPart;
import org.baton.sigtran.sccp.SccpMessage;
import org.jspecify.annotations.Nullable;

/**
 * Joins DT1 and XUDT segments as an onlooker sees them (Q.714 3.5.3 and 4.1.1.2).
 *
 * @param <T> what the caller keeps for each segment
 */
final class Segments<T> {
    private static final int MAX_MESSAGES = 1024;
    private static final int MAX_SEGMENTS = 64;

    record Whole<T>(Octets data, List<T> parts) {}

    private record Key(int opc, int dpc, Object reference) {}

    private static final class Partial<T> {
        final List<T> parts = new ArrayList<>();
        Octets data = Octets.EMPTY;
        int remaining;
    }

    private final Consumer<T> lost;
    private final Map<Key, Partial<T>> partials;

    /** @param lost takes each segment whose message will never be whole */
    Segments(Consumer<T> lost) {
        this.lost = lost;
        partials = new Recent<>(MAX_MESSAGES, partial -> partial.parts.forEach(lost));
    }

    /** The user's message, if this SCCP message completes one or is not a segment at all. */
    @Nullable
    Whole<T> add(Transfer transfer, SccpMessage message, T part) {
        if (message instanceof SccpMessage.Dt1 dt1) {
            return append(
                    new Key(transfer.opc(), transfer.dpc(), dt1.destination()), dt1.data(), part, dt1.more() ? 1 : 0);
        }
        if (message instanceof SccpMessage.Rlsd rlsd) {
            drop(new Key(transfer.opc(), transfer.dpc(), rlsd.destination()));
            drop(new Key(transfer.dpc(), transfer.opc(), rlsd.source()));
        }
        if (!(message instanceof SccpMessage.Xudt xudt) || !SccpPayload.isSegment(message)) {
            return new Whole<>(SccpPayload.data(message), List.of(part));
        }
        Octets segmentation = requireNonNull(xudt.optional().find(OptionalPart.SEGMENTATION));
        Key key = new Key(transfer.opc(), transfer.dpc(), List.of(xudt.calling(), segmentation.slice(1)));
        int remaining = segmentation.get(0) & 0x0F;
        Partial<T> partial = partials.get(key);
        if (segmentation.get(0) >= 0x80) {
            drop(key);
        } else if (partial == null || partial.remaining != remaining + 1) {
            drop(key);
            lost.accept(part);
            return null;
        }
        return append(key, xudt.data(), part, remaining);
    }

    void flush() {
        List.copyOf(partials.keySet()).forEach(this::drop);
    }

    private @Nullable Whole<T> append(Key key, Octets data, T part, int remaining) {
        Partial<T> partial = partials.remove(key);
        if (partial == null) {
            partial = new Partial<>();
        }
        partial.parts.add(part);
        partial.data = partial.data.concat(data);
        partial.remaining = remaining;
        if (remaining == 0) {
            return new Whole<>(partial.data, partial.parts);
        }
        partials.put(key, partial);
        if (partial.parts.size() == MAX_SEGMENTS) {
            drop(key);
        }
        return null;
    }

    private void drop(Key key) {
        Partial<T> partial = partials.remove(key);
        if (partial != null) {
            partial.parts.forEach(lost);
        }
    }
}
