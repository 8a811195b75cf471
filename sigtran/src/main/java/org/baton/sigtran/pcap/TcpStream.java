package org.baton.sigtran.pcap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.ipa.IpaFrame;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a TCP connection, put in order and cut into M3UA messages or IPA frames. Which it is shows in the
 * octets, not the port. After a loss, it takes up again at the first segment that begins with a header.
 */
final class TcpStream {
    private static final int MAX_EARLY_SEGMENTS = 64;
    private static final int MAX_EARLY_OCTETS = 64 << 10;
    private static final int MAX_MESSAGE = 65_535;
    private static final int INCOMPLETE = 0;
    private static final int FOREIGN = -1;

    private record Segment(Packet packet, int sequence, Octets data) {}

    private final Findings findings;
    private final int sourcePort;
    private final int destinationPort;
    /** Segments that came before their turn, in order. */
    private final List<Segment> early = new ArrayList<>();

    private int next;
    private Octets partial = Octets.EMPTY;
    private @Nullable Packet latest;
    /** Whether whole messages have been found, up to the start of {@code partial}. */
    private boolean inStep;

    TcpStream(Findings findings, int sourcePort, int destinationPort, int sequence) {
        this.findings = findings;
        this.sourcePort = sourcePort;
        this.destinationPort = destinationPort;
        next = sequence;
    }

    static boolean mayBegin(Octets data) {
        return frameLength(data, 0, false) != FOREIGN;
    }

    /** A new connection has the same addresses and ports. */
    void restart(int sequence) {
        finish();
        next = sequence;
    }

    void add(Packet packet, int sequence, Octets data) {
        if (data.isEmpty()) {
            return;
        }
        early.add(new Segment(packet, sequence, data));
        early.sort(Comparator.comparingInt(segment -> segment.sequence() - next));
        drain();
        while (early.size() > MAX_EARLY_SEGMENTS
                || early.stream().mapToInt(segment -> segment.data().length()).sum() > MAX_EARLY_OCTETS) {
            skipGap();
        }
    }

    void finish() {
        while (!early.isEmpty()) {
            skipGap();
        }
        if (latest != null && !partial.isEmpty()) {
            loseStep(latest, "the TCP stream ends in the middle of a message");
        }
    }

    private void skipGap() {
        Segment first = early.get(0);
        loseStep(first.packet(), (first.sequence() - next) + " octets of the TCP stream before it were not captured");
        next = first.sequence();
        drain();
    }

    private void drain() {
        while (!early.isEmpty() && early.get(0).sequence() - next <= 0) {
            Segment segment = early.remove(0);
            long known = Integer.toUnsignedLong(next - segment.sequence());
            if (known < segment.data().length()) {
                next = segment.sequence() + segment.data().length();
                cut(segment.packet(), partial.concat(segment.data().slice((int) known)));
            }
        }
    }

    private void cut(Packet packet, Octets data) {
        latest = packet;
        int at = 0;
        int length = frameLength(data, at, inStep);
        while (length > 0 && length <= data.length() - at) {
            Octets frame = data.slice(at, at + length);
            if (!isIpa(frame.get(2))) {
                findings.m3ua(packet, frame);
            } else if (frame.get(2) == IpaFrame.SCCP) {
                Octets sccp = frame.slice(IpaFrame.HEADER_LENGTH);
                findings.add(packet, new Transfer(sourcePort, destinationPort, Transfer.SCCP, 0, sccp));
            }
            inStep = true;
            at += length;
            length = frameLength(data, at, true);
        }
        partial = data.slice(at);
        if (length == FOREIGN) {
            loseStep(packet, "the TCP stream goes on with neither M3UA nor IPA");
        }
    }

    private void loseStep(Packet packet, String reason) {
        if (inStep) {
            findings.fault(packet, Kind.MALFORMED, reason);
        }
        inStep = false;
        partial = Octets.EMPTY;
    }

    /** The length of the frame at an index, {@link #INCOMPLETE} if it is too early to say, or {@link #FOREIGN}. */
    private static int frameLength(Octets data, int at, boolean inStep) {
        int available = data.length() - at;
        if (available < 4) {
            return INCOMPLETE;
        }
        int first = data.get(at) << 8 | data.get(at + 1);
        int third = data.get(at + 2);
        if (isIpa(third)) {
            // Three octets say little, so a first frame must also be short, and have a type that SCCP or CCM has.
            boolean likely = first < 4096 && data.get(at + 3) <= 0x14 && third >= IpaFrame.SCCP;
            return inStep || likely ? IpaFrame.HEADER_LENGTH + first : FOREIGN;
        }
        if (first != M3uaCodec.VERSION << 8 || third > 9) {
            return FOREIGN;
        }
        if (available < M3uaCodec.HEADER_LENGTH) {
            return INCOMPLETE;
        }
        int length = data.get(at + 4) << 24 | data.get(at + 5) << 16 | data.get(at + 6) << 8 | data.get(at + 7);
        return length >= M3uaCodec.HEADER_LENGTH && length <= MAX_MESSAGE ? length : FOREIGN;
    }

    /** An SCCPlite connection may also carry MGCP (0xFC) and Osmocom's extensions (0xEE). */
    private static boolean isIpa(int protocol) {
        return protocol == IpaFrame.SCCP || protocol == IpaFrame.CCM || protocol == 0xFC || protocol == 0xEE;
    }
}
