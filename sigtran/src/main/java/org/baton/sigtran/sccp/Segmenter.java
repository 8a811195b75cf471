package org.baton.sigtran.sccp;

import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.sccp.OptionalPart.Parameter;
import org.baton.sigtran.sccp.SccpMessage.Udt;
import org.baton.sigtran.sccp.SccpMessage.Xudt;

/** Sends a connectionless message as one UDT, or else in XUDT segments (Q.714 4.1.1.2). */
final class Segmenter {
    static final int HOPS = 15;
    static final int FIRST = 0x80;
    static final int REMAINING = 0x0F;

    private static final int IN_SEQUENCE = 0x40;

    /** An MTP3 signalling information field less its routing label, since a narrowband link may lie on the way. */
    private static final int MESSAGE_OCTETS = 272 - 4;

    private static final int UDT_OVERHEAD = 8;
    private static final int XUDT_OVERHEAD = 17;
    private static final int ADDRESS_OCTETS = 128;

    private final Network network;
    private final ReferenceRange references;
    private int next;

    Segmenter(Network network, ReferenceRange references) {
        this.network = network;
        this.references = references;
    }

    /** Whether two addresses leave room for data. Those that a peer chose might not. */
    static boolean leaveRoom(SccpAddress called, SccpAddress calling) {
        return called.length() + calling.length() <= ADDRESS_OCTETS;
    }

    boolean send(Unitdata unitdata, int protocolClass, int sequence) {
        SccpAddress called = unitdata.called();
        SccpAddress calling = unitdata.calling();
        Octets data = unitdata.data();
        int room = MESSAGE_OCTETS - called.length() - calling.length();
        if (data.isEmpty() || !leaveRoom(called, calling) || data.length() > (REMAINING + 1) * (room - XUDT_OVERHEAD)) {
            network.report(Kind.LIMIT, "unitdata with its addresses cannot carry " + data.length() + " octets");
            return false;
        }
        if (data.length() <= Math.min(255, room - UDT_OVERHEAD)) {
            return transmit(unitdata, sequence, new Udt(protocolClass, called, calling, data));
        }
        int size = room - XUDT_OVERHEAD;
        int count = (data.length() + size - 1) / size;
        int reference = references.at(next);
        next = (next + 1) % references.size();
        for (int i = 0; i < count; i++) {
            int state = (i == 0 ? FIRST : 0) | ((protocolClass & 1) != 0 ? IN_SEQUENCE : 0) | (count - 1 - i);
            Octets segmentation = Octets.of(state, reference, reference >> 8, reference >> 16);
            // Segments travel in class 1. Only the first is worth getting back: it says which message failed.
            int segmentClass = 1 | (i == 0 ? protocolClass : 0);
            Octets segment = data.slice(i * size, Math.min(data.length(), (i + 1) * size));
            OptionalPart optional = OptionalPart.of(new Parameter(OptionalPart.SEGMENTATION, segmentation));
            if (!transmit(unitdata, sequence, new Xudt(segmentClass, HOPS, called, calling, segment, optional))) {
                return false;
            }
        }
        return true;
    }

    private boolean transmit(Unitdata unitdata, int sequence, SccpMessage message) {
        return network.send(unitdata.localPointCode(), unitdata.remotePointCode(), sequence, message);
    }
}
