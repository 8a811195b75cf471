package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;

/**
 * Overwrites keys with zeros, and keeps every length. Whatever cannot be read, and so may hold a key, is zeroed too.
 *
 * <p>A segment cannot be read alone. {@link #blank(Transfer)} zeroes all its data; an instance holds segments back until
 * their message is whole, and so zeroes only the keys. An instance is for one thread.
 */
public final class KeyBlanker {
    private record Held(Transfer transfer, Octets data, Consumer<Transfer> sink) {}

    private final Segments<Held> segments = new Segments<>(KeyBlanker::giveUp);

    /** One PDU of any layer. */
    public static Octets blank(Layer layer, Octets pdu) {
        return switch (layer) {
            case BSSAP, RANAP, TCAP -> Blanks.message(layer, pdu);
            case SCCP -> sccp(pdu);
            case M3UA -> m3ua(pdu);
            case ISUP -> pdu;
        };
    }

    /** One transfer, with no knowledge of those before it. */
    public static Transfer blank(Transfer transfer) {
        return switch (transfer.service()) {
            case Transfer.ISUP -> transfer;
            case Transfer.SCCP -> with(transfer, sccp(transfer.data()));
            default -> with(transfer, Blanks.zeros(transfer.data()));
        };
    }

    /** A whole recording. The result has the same order. */
    public static List<Transfer> blankAll(List<Transfer> transfers) {
        List<Transfer> blank = new ArrayList<>(transfers);
        KeyBlanker blanker = new KeyBlanker();
        for (int i = 0; i < transfers.size(); i++) {
            int index = i;
            blanker.accept(transfers.get(i), done -> blank.set(index, done));
        }
        blanker.flush();
        return List.copyOf(blank);
    }

    /** Gives the blanked transfer to the sink: at once, or for a segment when its message is whole or given up. */
    public void accept(Transfer transfer, Consumer<Transfer> sink) {
        SccpMessage message;
        try {
            message = transfer.service() == Transfer.SCCP ? SccpCodec.decode(transfer.data()) : null;
        } catch (DecodeException unreadable) {
            message = null;
        }
        if (message == null) {
            sink.accept(blank(transfer));
            return;
        }
        Segments.Whole<Held> whole =
                segments.add(transfer, message, new Held(transfer, SccpPayload.data(message), sink));
        if (whole == null) {
            return;
        }
        Octets blank = whole.parts().size() == 1 ? single(message) : Blanks.data(whole.data());
        int at = 0;
        for (Held part : whole.parts()) {
            release(part, blank.slice(at, at + part.data().length()));
            at += part.data().length();
        }
    }

    /** Lets go of the segments that are still held, with all their data zeroed. */
    public void flush() {
        segments.flush();
    }

    private static void giveUp(Held held) {
        release(held, Blanks.zeros(held.data()));
    }

    private static void release(Held held, Octets blank) {
        held.sink().accept(with(held.transfer(), put(held.transfer().data(), held.data(), blank)));
    }

    private static Octets sccp(Octets pdu) {
        try {
            SccpMessage message = SccpCodec.decode(pdu);
            return put(pdu, SccpPayload.data(message), single(message));
        } catch (DecodeException unreadable) {
            return pdu.isEmpty() ? pdu : pdu.slice(0, 1).concat(Blanks.zeros(pdu.slice(1)));
        }
    }

    private static Octets single(SccpMessage message) {
        Octets data = SccpPayload.data(message);
        // The last DT1 of several looks like a whole one, and a short one may be the tail of a key.
        boolean doubtful = message instanceof SccpMessage.Dt1 && SccpPayload.guess(data) == null;
        return doubtful || SccpPayload.isSegment(message) ? Blanks.zeros(data) : Blanks.data(data);
    }

    /** Finds the data by its length octet too, so that a short one does not match the header. */
    private static Octets put(Octets sccp, Octets data, Octets blank) {
        Octets length = Octets.of(data.length());
        return Blanks.replace(sccp, length.concat(data), length.concat(blank));
    }

    private static Octets m3ua(Octets pdu) {
        try {
            Octets blank = pdu;
            for (Parameter parameter : M3uaCodec.decode(pdu).parameters()) {
                if (parameter.tag() == Parameter.PROTOCOL_DATA) {
                    Transfer transfer = ProtocolData.from(parameter).transfer();
                    blank = Blanks.replace(
                            blank, transfer.data(), blank(transfer).data());
                } else if (parameter.tag() == Parameter.DIAGNOSTIC_INFORMATION) {
                    blank = Blanks.replace(blank, parameter.value(), Blanks.zeros(parameter.value()));
                }
            }
            return blank;
        } catch (DecodeException unreadable) {
            return Blanks.zeros(pdu);
        }
    }

    private static Transfer with(Transfer transfer, Octets data) {
        return new Transfer(transfer.opc(), transfer.dpc(), transfer.service(), transfer.sls(), data);
    }
}
