package org.baton.gateway.cluster;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.gateway.cluster.Parcel.Handling;
import org.baton.gateway.cluster.Parcel.Inbound;
import org.baton.gateway.node.Slicing;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TransactionPortion;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;
import org.baton.sigtran.isup.TrunkShare;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;
import org.baton.sigtran.sccp.SccpMessage.Addressed;

/** Finds the slices that a peer's message is for. One that names none, or cannot be read, may go to any. */
final class Sorter {
    /** CC, CREF, RLSD, RLC, DT1, ERR and IT begin with their destination's reference (Q.713 4). */
    private static final int REFERENCED = 0b0111_1100 | 1 << 0x0F | 1 << 0x10;

    private static final int CR = 0x01;
    private static final int BSSMAP_PAGING = 0x52;
    private static final int RANAP_PAGING = 14;

    private final Slicing slicing;
    private final Segments segments;
    private final IntSupplier anySlice;
    private final Consumer<Inbound> sorted;

    Sorter(Slicing slicing, Segments segments, IntSupplier anySlice, Consumer<Inbound> sorted) {
        this.slicing = slicing;
        this.segments = segments;
        this.anySlice = anySlice;
        this.sorted = sorted;
    }

    static long all(int slices) {
        return -1L >>> (Long.SIZE - slices);
    }

    void sort(Transfer transfer) {
        Octets data = transfer.data();
        int type = data.length() < 4 ? CR : data.get(0);
        if (transfer.service() == Transfer.ISUP) {
            sortCircuit(transfer);
        } else if (transfer.service() != Transfer.SCCP || type == CR) {
            toOne(Slicing.NONE, List.of(transfer));
        } else if (type < Integer.SIZE && (REFERENCED >>> type & 1) != 0) {
            toOne(slicing.ofReference(data.get(1) | data.get(2) << 8 | data.get(3) << 16), List.of(transfer));
        } else {
            sortUnitdata(transfer);
        }
    }

    /** Takes what another node could not put together. */
    void sortSegment(Transfer transfer) {
        sortWhole(segments.addFromNode(transfer, (Addressed) SccpCodec.decode(transfer.data())));
    }

    private void sortCircuit(Transfer transfer) {
        IsupMessage message;
        try {
            message = IsupCodec.decode(transfer.data());
        } catch (DecodeException e) {
            toOne(Slicing.NONE, List.of(transfer));
            return;
        }
        sorted.accept(
                message instanceof IsupMessage.Grs
                        ? new Inbound(all(slicing.slices()), Handling.COMMON, transfer)
                        : new Inbound(
                                1L << TrunkShare.homeOf(message.cic(), slicing.slices()), Handling.CIRCUIT, transfer));
    }

    private void sortUnitdata(Transfer transfer) {
        SccpMessage message;
        try {
            message = SccpCodec.decode(transfer.data());
        } catch (DecodeException e) {
            toOne(Slicing.NONE, List.of(transfer));
            return;
        }
        if (message instanceof SccpMessage.Xudt xudt && Segments.isSegment(xudt)) {
            sortWhole(segments.addFromLink(transfer, xudt));
        } else {
            sortByContent((Addressed) message, List.of(transfer));
        }
    }

    private void sortWhole(List<Transfer> parts) {
        if (!parts.isEmpty()) {
            sortByContent((Addressed) SccpCodec.decode(parts.get(0).data()), parts);
        }
    }

    private void sortByContent(Addressed first, List<Transfer> parts) {
        boolean returned = first instanceof SccpMessage.Udts || first instanceof SccpMessage.Xudts;
        int ssn = first.called().ssn();
        if (ssn == SccpAddress.SSN_MSC) {
            TransactionPortion portion = TcapCodec.salvage(first.data());
            Octets id = returned ? portion.originatingId() : portion.destinationId();
            boolean ours = id != null && id.length() == Integer.BYTES;
            toOne(id != null && ours ? slicing.ofTransaction(new OctetReader("TCAP", id).u32()) : Slicing.NONE, parts);
        } else if (!returned && concernsAll(ssn, first.data())) {
            parts.forEach(part -> sorted.accept(new Inbound(all(slicing.slices()), Handling.COMMON, part)));
        } else {
            toOne(Slicing.NONE, parts);
        }
    }

    /** Of the messages outside a connection, only PAGING is frequent, and it touches no call. */
    private static boolean concernsAll(int ssn, Octets data) {
        boolean initiating = data.length() > 2 && data.get(0) == 0;
        return switch (ssn) {
            case SccpAddress.SSN_MANAGEMENT -> true;
            case SccpAddress.SSN_BSSAP -> !(initiating && data.get(2) == BSSMAP_PAGING);
            case SccpAddress.SSN_RANAP -> !(initiating && data.get(1) == RANAP_PAGING);
            default -> false;
        };
    }

    private void toOne(int named, List<Transfer> parts) {
        long slice = 1L << (named == Slicing.NONE ? anySlice.getAsInt() : named);
        for (Transfer part : parts) {
            sorted.accept(new Inbound(slice, Handling.PLAIN, part));
        }
    }
}
