package org.baton.sigtran.sccp;

import java.util.HashMap;
import java.util.Map;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpMessage.Addressed;
import org.baton.sigtran.sccp.SccpMessage.Xudt;
import org.jspecify.annotations.Nullable;

/** Joins XUDT segments (Q.714 4.1.1.2.3). The format bounds a message at 16 segments, and a setting their number. */
final class Reassembler {
    /** Sends a message back to its origin, if it asked for that. */
    @FunctionalInterface
    interface Returns {
        void giveBack(Transfer from, Addressed message, int cause);
    }

    private record Key(int opc, int dpc, SccpAddress calling, Octets reference) {}

    private static final class Partial {
        final Transfer from;
        final Xudt first;
        final Timer timer;
        final OctetWriter data = new OctetWriter(512);
        int remaining;

        Partial(Transfer from, Xudt first, Timer timer) {
            this.from = from;
            this.first = first;
            this.timer = timer;
        }
    }

    private final Network network;
    private final SccpSettings settings;
    private final Returns returns;
    private final Map<Key, Partial> partials = new HashMap<>();

    Reassembler(Network network, SccpSettings settings, Returns returns) {
        this.network = network;
        this.settings = settings;
        this.returns = returns;
    }

    int count() {
        return partials.size();
    }

    /** The whole message, if this XUDT is one or completes one. */
    @Nullable
    Octets add(Transfer from, Xudt xudt) {
        Octets segmentation = xudt.optional().find(OptionalPart.SEGMENTATION);
        if (segmentation == null) {
            return xudt.data();
        }
        Key key = new Key(from.opc(), from.dpc(), xudt.calling(), segmentation.slice(1));
        int remaining = segmentation.get(0) & Segmenter.REMAINING;
        if ((segmentation.get(0) & Segmenter.FIRST) != 0) {
            return start(key, from, xudt, remaining);
        }
        Partial partial = partials.get(key);
        if (partial == null || remaining == partial.remaining) {
            network.report(Kind.UNEXPECTED, xudt, from.opc(), "a stray or repeated segment");
            return null;
        }
        if (remaining != partial.remaining - 1) {
            fail(key, "a segment is out of sequence");
            return null;
        }
        partial.remaining = remaining;
        partial.data.octets(xudt.data());
        if (remaining > 0) {
            return null;
        }
        remove(key);
        return partial.data.toOctets();
    }

    private @Nullable Octets start(Key key, Transfer from, Xudt xudt, int remaining) {
        if (remove(key) != null) {
            network.report(Kind.UNEXPECTED, xudt, from.opc(), "a message begins again before it is whole");
        }
        if (remaining == 0) {
            return xudt.data();
        }
        if (partials.size() >= settings.limits().reassemblies()) {
            network.report(Kind.LIMIT, xudt, from.opc(), "too many messages are in reassembly");
            returns.giveBack(from, xudt, Causes.RETURN_LOCAL_PROCESSING);
            return null;
        }
        Timer timer = network.timers().after(settings.timeouts().reassembly(), () -> fail(key, "a segment never came"));
        Partial partial = new Partial(from, xudt, timer);
        partial.remaining = remaining;
        partial.data.octets(xudt.data());
        partials.put(key, partial);
        return null;
    }

    private void fail(Key key, String reason) {
        Partial partial = remove(key);
        if (partial != null) {
            network.report(Kind.UNEXPECTED, partial.first, key.opc(), reason);
            returns.giveBack(partial.from, partial.first, Causes.RETURN_TRANSPORT_ERROR);
        }
    }

    private @Nullable Partial remove(Key key) {
        Partial partial = partials.remove(key);
        if (partial != null) {
            partial.timer.stop();
        }
        return partial;
    }
}
