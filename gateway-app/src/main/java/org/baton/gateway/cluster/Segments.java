package org.baton.gateway.cluster;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.OptionalPart;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpMessage;
import org.baton.sigtran.sccp.SccpMessage.Addressed;
import org.baton.sigtran.sccp.SccpSettings;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the XUDT segments of a message (Q.713 3.17), since only the first names the slice. The node that gets the
 * first gathers them. A node that gets another without the first shows it to all the others.
 */
final class Segments {
    private static final int FIRST = 0x80;
    private static final int REMAINING = 0x0F;

    private record Key(int opc, int dpc, SccpAddress calling, Octets reference) {}

    private static final class Gathering {
        /** By how many segments remain after each. */
        final @Nullable Transfer[] parts = new Transfer[REMAINING + 1];

        final Timer timer;

        /** Known from the first segment. */
        int count;

        boolean shown;

        Gathering(Timer timer) {
            this.timer = timer;
        }
    }

    private final Host host;
    private final Duration patience;
    private final int limit;
    private final Consumer<Transfer> show;
    private final Map<Key, Gathering> gatherings = new HashMap<>();

    Segments(Host host, SccpSettings settings, Consumer<Transfer> show) {
        this.host = host;
        this.patience = settings.timeouts().reassembly();
        this.limit = settings.limits().reassemblies();
        this.show = show;
    }

    static boolean isSegment(SccpMessage.Xudt message) {
        return message.optional().find(OptionalPart.SEGMENTATION) != null;
    }

    /** All the segments of the message, in order, if this one completes it; otherwise none. */
    List<Transfer> addFromLink(Transfer transfer, Addressed segment) {
        return add(transfer, segment, true);
    }

    List<Transfer> addFromNode(Transfer transfer, Addressed segment) {
        return add(transfer, segment, false);
    }

    private List<Transfer> add(Transfer transfer, Addressed segment, boolean fromLink) {
        Octets mark = requireNonNull(((SccpMessage.Xudt) segment).optional().find(OptionalPart.SEGMENTATION));
        Key key = new Key(transfer.opc(), transfer.dpc(), segment.calling(), mark.slice(1));
        boolean first = (mark.get(0) & FIRST) != 0;
        Gathering gathering = gatherings.get(key);
        if (first && gathering != null && (!fromLink || gathering.count > 0)) {
            // Another node has finished with this reference, or the peer begins anew.
            forget(key);
            gathering = null;
        }
        if (first && !fromLink) {
            return List.of();
        }
        if (gathering == null && gatherings.size() >= limit) {
            host.report(Kind.LIMIT, "too many messages are in reassembly");
            return List.of();
        }
        if (gathering == null) {
            gathering = new Gathering(host.timers().after(patience, () -> expire(key)));
            gatherings.put(key, gathering);
        }
        int remaining = mark.get(0) & REMAINING;
        gathering.parts[remaining] = transfer;
        gathering.count = first ? remaining + 1 : gathering.count;
        gathering.shown |= !fromLink || gathering.count == 0;
        if (fromLink && gathering.count == 0) {
            show.accept(transfer);
        }
        return whole(key, gathering);
    }

    private List<Transfer> whole(Key key, Gathering gathering) {
        List<Transfer> parts = new ArrayList<>(gathering.count);
        for (int remaining = gathering.count - 1; remaining >= 0; remaining--) {
            Transfer part = gathering.parts[remaining];
            if (part == null) {
                return List.of();
            }
            parts.add(part);
        }
        if (!parts.isEmpty()) {
            forget(key);
            if (gathering.shown) {
                show.accept(parts.get(0));
            }
        }
        return parts;
    }

    private void expire(Key key) {
        Gathering gathering = gatherings.remove(key);
        if (gathering != null && gathering.count > 0) {
            host.report(Kind.UNEXPECTED, "a segment from " + key.opc() + " never came");
        }
    }

    private void forget(Key key) {
        requireNonNull(gatherings.remove(key)).timer.stop();
    }
}
