package org.baton.sigtran.pcap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.m3ua.M3uaCodec;

/** Finds the M3UA messages in SCTP packets (RFC 9260 3.3.1, 6.9). */
final class SctpFlows {
    private static final int DATA = 0;
    private static final int BEGINNING = 2;
    private static final int ENDING = 1;
    private static final int REMEMBERED_TSNS = 4096;
    private static final int MAX_FRAGMENTS = 256;
    private static final int MAX_FRAGMENT_OCTETS = 96 << 10;

    private record Fragment(Packet packet, int flags, Octets data) {}

    /** One direction of an association. */
    private static final class Flow {
        /** Each recent TSN with a hash of its data, since tools that make up packets often repeat a TSN. */
        final long[] seen = new long[REMEMBERED_TSNS];

        final Map<Integer, Fragment> fragments = new HashMap<>();
        int fragmentOctets;
    }

    private final Findings findings;
    /** By ports and verification tag. Addresses play no part: a retransmission may take another path. */
    private final FlowTable<Long, Flow> flows;

    SctpFlows(Findings findings) {
        this.findings = findings;
        flows = new FlowTable<>(flow -> abandon(flow, Kind.MALFORMED, "the rest of this SCTP message is missing"));
    }

    void read(Packet packet, OctetReader in) {
        int ports = in.u32();
        long key = (long) ports << 32 | Integer.toUnsignedLong(in.u32());
        boolean registeredPort = ports >>> 16 == M3uaCodec.PORT || (ports & 0xFFFF) == M3uaCodec.PORT;
        in.skip(4);
        while (in.remaining() >= 4) {
            int type = in.u8();
            int flags = in.u8();
            int length = in.u16();
            if (length < 4) {
                throw in.fault("an SCTP chunk cannot have length " + length);
            }
            OctetReader chunk = in.window(length - 4);
            in.skip(Math.min(-length & 3, in.remaining()));
            if (type == DATA) {
                int tsn = chunk.u32();
                chunk.skip(4);
                int protocol = chunk.u32();
                if (protocol == M3uaCodec.PAYLOAD_PROTOCOL || (protocol == 0 && registeredPort)) {
                    onData(flows.get(key, Flow::new), tsn, new Fragment(packet, flags, chunk.rest()));
                }
            }
        }
    }

    void finish() {
        flows.finish();
    }

    private void onData(Flow flow, int tsn, Fragment chunk) {
        long mark = (long) tsn << 32 | Integer.toUnsignedLong(chunk.data().hashCode() | 1);
        int slot = Integer.remainderUnsigned(tsn, REMEMBERED_TSNS);
        if (flow.seen[slot] == mark) {
            return;
        }
        flow.seen[slot] = mark;
        if ((chunk.flags() & (BEGINNING | ENDING)) == (BEGINNING | ENDING)) {
            findings.m3ua(chunk.packet(), chunk.data());
            return;
        }
        if (flow.fragments.size() == MAX_FRAGMENTS
                || flow.fragmentOctets + chunk.data().length() > MAX_FRAGMENT_OCTETS) {
            abandon(flow, Kind.LIMIT, "too many fragments wait for the rest of their SCTP message");
        }
        Fragment replaced = flow.fragments.put(tsn, chunk);
        flow.fragmentOctets +=
                chunk.data().length() - (replaced == null ? 0 : replaced.data().length());
        assemble(flow, tsn, chunk.packet());
    }

    /** The fragments of a message have consecutive TSNs, in whatever order they came. */
    private void assemble(Flow flow, int tsn, Packet packet) {
        int before = distanceTo(flow, tsn, -1, BEGINNING);
        int after = distanceTo(flow, tsn, 1, ENDING);
        if (before < 0 || after < 0) {
            return;
        }
        OctetWriter message = new OctetWriter();
        for (int i = -before; i <= after; i++) {
            Fragment fragment = flow.fragments.remove(tsn + i);
            message.octets(fragment == null ? Octets.EMPTY : fragment.data());
        }
        flow.fragmentOctets -= message.length();
        findings.m3ua(packet, message.toOctets());
    }

    /** How many steps away the nearest fragment with a flag is; -1 if one is missing on the way. */
    private static int distanceTo(Flow flow, int tsn, int step, int flag) {
        for (int distance = 0; ; distance++) {
            Fragment fragment = flow.fragments.get(tsn + step * distance);
            if (fragment == null || (fragment.flags() & flag) != 0) {
                return fragment == null ? -1 : distance;
            }
        }
    }

    private void abandon(Flow flow, Kind kind, String reason) {
        flow.fragments.values().stream()
                .map(Fragment::packet)
                .min(Comparator.comparingLong(Packet::number))
                .ifPresent(first -> findings.fault(first, kind, reason));
        flow.fragments.clear();
        flow.fragmentOctets = 0;
    }
}
