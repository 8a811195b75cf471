package org.baton.sigtran.pcap;

import java.util.ArrayDeque;
import java.util.Queue;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.Faults;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;

/** Where the layers put what they find: transfers for the reader, and faults with their place in the file. */
final class Findings {
    final Queue<Captured> ready = new ArrayDeque<>();
    private final Faults faults;

    Findings(Faults faults) {
        this.faults = faults;
    }

    void m3ua(Packet packet, Octets octets) {
        try {
            M3uaMessage message = M3uaCodec.decode(octets);
            Parameter data = message.find(Parameter.PROTOCOL_DATA);
            if (message.kind() == MessageKind.DATA && data != null) {
                add(packet, ProtocolData.from(data).transfer());
            } else if (message.kind() == MessageKind.DATA) {
                fault(packet, Faults.Kind.MALFORMED, "DATA has no Protocol Data");
            }
        } catch (DecodeException e) {
            fault(packet, Faults.Kind.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    void add(Packet packet, Transfer transfer) {
        ready.add(new Captured(packet.time(), packet.number(), transfer));
    }

    void fault(Packet packet, Faults.Kind kind, String reason) {
        faults.report("pcap", kind, "packet " + packet.number() + " at offset " + packet.offset() + ": " + reason);
    }
}
