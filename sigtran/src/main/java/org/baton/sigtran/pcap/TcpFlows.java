package org.baton.sigtran.pcap;

import org.baton.base.OctetReader;
import org.baton.base.Octets;

/** Sorts TCP segments into their streams. */
final class TcpFlows {
    private static final int SYN = 2;

    private record Key(Octets addresses, int source, int destination) {}

    private final Findings findings;
    private final FlowTable<Key, TcpStream> streams = new FlowTable<>(TcpStream::finish);

    TcpFlows(Findings findings) {
        this.findings = findings;
    }

    void read(Packet packet, Octets addresses, OctetReader in) {
        Key key = new Key(addresses, in.u16(), in.u16());
        int sequence = in.u32();
        in.skip(4);
        int headerLength = 4 * (in.u8() >> 4);
        boolean syn = (in.u8() & SYN) != 0;
        in.skip(6);
        in.skip(headerLength - 20);
        Octets data = in.rest();
        // A stream is kept only from data that may be ours, so that other traffic cannot crowd it out.
        if (!streams.has(key) && (data.isEmpty() || !TcpStream.mayBegin(data))) {
            return;
        }
        TcpStream stream = streams.get(key, () -> new TcpStream(findings, key.source(), key.destination(), sequence));
        if (syn) {
            stream.restart(sequence + 1);
        }
        stream.add(packet, syn ? sequence + 1 : sequence, data);
    }

    void finish() {
        streams.finish();
    }
}
