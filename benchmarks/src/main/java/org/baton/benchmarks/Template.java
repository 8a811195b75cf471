package org.baton.benchmarks;

import java.nio.ByteBuffer;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;

/** A recorded message, as an M3UA frame that can be sent for any call by writing that call's ids into it. */
final class Template {
    private static final int NATIONAL = 2;
    private static final int TO_SECOND_ID = 6;

    final byte[] octets;
    private final int sccpType;
    private final int idAt;
    private final boolean begins;

    Template(Transfer transfer) {
        octets = M3uaCodec.encodeData(null, transfer.opc(), new ProtocolData(transfer, NATIONAL, 0))
                .toByteArray();
        Frame frame = new Frame(ByteBuffer.wrap(octets)).at(0);
        sccpType = frame.sccpType();
        boolean isTcap = transfer.opc() == Lab.FIRST.neighbour() || transfer.opc() == Lab.SECOND.neighbour();
        idAt = isTcap ? frame.firstIdAt() : frame.referenceAt();
        begins = isTcap && frame.tcapType() == Frame.BEGIN;
    }

    void sendOnConnection(LinkSet links, int reference) {
        Line line = links.of(reference);
        int at = line.append(octets) + idAt;
        line.put24(at, reference);
        if (sccpType != Frame.DT1) {
            line.put24(at + 3, reference);
        }
    }

    /** A Begin with our id, or an End with the other side's. */
    void sendInDialogue(LinkSet links, int id) {
        Line line = begins ? links.any(id) : links.of(id);
        line.put32(line.append(octets) + idAt, id);
    }

    void sendInDialogue(LinkSet links, int ours, int theirs) {
        Line line = links.of(theirs);
        int at = line.append(octets) + idAt;
        line.put32(at, ours);
        line.put32(at + TO_SECOND_ID, theirs);
    }
}
