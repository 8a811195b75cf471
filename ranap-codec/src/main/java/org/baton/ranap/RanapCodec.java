package org.baton.ranap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;

/** RANAP PDUs to and from messages (TS 25.413 9.3.2 and 9.4). */
public final class RanapCodec {
    private static final String LAYER = "RANAP";
    private static final PduKind[] KINDS = PduKind.values();

    private RanapCodec() {}

    /**
     * Splits one PDU into its elements. Their values are decoded when they are asked for.
     *
     * @throws DecodeException if the octets are anything but one whole PDU
     */
    public static RanapMessage decode(Octets pdu) {
        PerReader in = new PerReader(LAYER, pdu);
        return in.finish(read(in));
    }

    /** Reads one or more PDUs that stand back to back, as in an an-APDU (TS 29.002 7.6.9.1). */
    public static List<RanapMessage> decodeAll(Octets pdus) {
        PerReader in = new PerReader(LAYER, pdus);
        List<RanapMessage> messages = new ArrayList<>(2);
        do {
            messages.add(read(in));
        } while (in.remaining() > 0);
        return List.copyOf(messages);
    }

    public static Octets encode(RanapMessage message) {
        if (message instanceof PrivateMessage unopened) {
            PerWriter out = start(message, unopened.value().length());
            out.octetString(unopened.value());
            return out.finish();
        }
        Elements elements = message.elements();
        PerWriter out = start(message, elements.expectedSize());
        int value = out.open();
        elements.write(out);
        out.close(value);
        return out.finish();
    }

    private static PerWriter start(RanapMessage message, int valueSize) {
        PerWriter out = new PerWriter(3 + PerWriter.sizeWithLength(valueSize));
        out.bit(false);
        out.bits(message.kind().ordinal(), 2);
        out.aligned(message.procedureCode(), 8);
        message.criticality().write(out);
        return out;
    }

    private static RanapMessage read(PerReader in) {
        if (in.bit()) {
            throw in.fault("a kind of PDU of a later release");
        }
        PduKind kind = KINDS[in.bits(2)];
        int procedureCode = in.aligned(8);
        Criticality criticality = Criticality.read(in);
        MessageType type = MessageType.of(kind, procedureCode);
        if (type == MessageType.PRIVATE_MESSAGE) {
            return new PrivateMessage(criticality, in.octetString());
        }
        PerReader value = in.open();
        return Messages.create(kind, procedureCode, criticality, value.finish(Elements.read(type, value)));
    }
}
