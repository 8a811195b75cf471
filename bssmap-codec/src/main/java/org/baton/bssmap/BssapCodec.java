package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** BSSAP messages to and from octets, with the header of TS 48.006 9.3. What decodes, encodes to the same octets. */
public final class BssapCodec {
    /** The most that the header's one length octet can announce. */
    public static final int MAX_BODY_LENGTH = 255;

    private static final String LAYER = "BSSAP";
    private static final int BSSMAP = 0;
    private static final int DTAP = 1;

    private BssapCodec() {}

    /** Reads exactly one message, or throws {@link DecodeException}. */
    public static Bssap decode(Octets octets) {
        OctetReader reader = new OctetReader(LAYER, octets);
        Bssap message = read(reader);
        if (reader.hasRemaining()) {
            throw reader.fault(reader.remaining() + " octets follow the message");
        }
        return message;
    }

    /** Reads one or more messages that stand back to back, as in an an-APDU (TS 29.002 7.6.9.1). */
    public static List<Bssap> decodeAll(Octets octets) {
        OctetReader reader = new OctetReader(LAYER, octets);
        List<Bssap> messages = new ArrayList<>(2);
        do {
            messages.add(read(reader));
        } while (reader.hasRemaining());
        return List.copyOf(messages);
    }

    /** Throws IllegalArgumentException if the message does not {@link #fits fit}. */
    public static Octets encode(Bssap message) {
        int length = bodyLength(message);
        if (length > MAX_BODY_LENGTH) {
            String name = message instanceof Bssmap bssmap ? bssmap.name() : "DTAP";
            throw new IllegalArgumentException(
                    name + " has " + length + " octets, but BSSAP carries at most " + MAX_BODY_LENGTH);
        }
        OctetWriter writer = new OctetWriter(headerLength(message) + length);
        if (message instanceof Dtap dtap) {
            writer.u8(DTAP).u8(dtap.dlci()).u8(length).octets(dtap.layer3());
        } else if (message instanceof Bssmap bssmap) {
            writer.u8(BSSMAP).u8(length).u8(bssmap.type());
            for (Element element : bssmap.elements().list()) {
                write(element, writer);
            }
        }
        return writer.toOctets();
    }

    /** The length of the encoding, header included, even for a message that does not fit. */
    public static int encodedLength(Bssap message) {
        return headerLength(message) + bodyLength(message);
    }

    /** Whether the message, without its header, is within {@link #MAX_BODY_LENGTH}. */
    public static boolean fits(Bssap message) {
        return bodyLength(message) <= MAX_BODY_LENGTH;
    }

    private static Bssap read(OctetReader reader) {
        int discriminator = reader.peek();
        if (discriminator != BSSMAP && discriminator != DTAP) {
            throw reader.fault("discriminator " + discriminator + " is neither BSSMAP nor DTAP");
        }
        reader.skip(1);
        if (discriminator == DTAP) {
            return new Dtap(reader.u8(), reader.octets(reader.u8()));
        }
        OctetReader body = reader.window(reader.u8());
        int type = body.u8();
        Elements.Builder elements = Elements.builder();
        while (body.hasRemaining()) {
            elements.add(readElement(body));
        }
        return Bssmap.of(type, elements.build());
    }

    private static Element readElement(OctetReader reader) {
        int id = reader.u8();
        Ie<?> ie = Ie.byId(id);
        int lengthOctets = lengthOctets(ie);
        if (lengthOctets > reader.remaining()) {
            throw reader.fault(Element.nameOf(id) + " ends before its length");
        }
        int length;
        if (ie != null && lengthOctets == 0) {
            length = ie.fixedLength();
        } else {
            length = lengthOctets == 1 ? reader.u8() : reader.u16();
        }
        if (length > reader.remaining()) {
            throw reader.fault(
                    Element.nameOf(id) + " needs " + length + " octets, but " + reader.remaining() + " are left");
        }
        return new Element(id, reader.octets(length));
    }

    private static void write(Element element, OctetWriter writer) {
        writer.u8(element.id());
        for (int i = lengthOctets(element.ie()) - 1; i >= 0; i--) {
            writer.u8(element.value().length() >> (8 * i));
        }
        writer.octets(element.value());
    }

    private static int headerLength(Bssap message) {
        return message instanceof Dtap ? 3 : 2;
    }

    private static int bodyLength(Bssap message) {
        if (message instanceof Dtap dtap) {
            return dtap.layer3().length();
        }
        int length = 1;
        for (Element element : ((Bssmap) message).elements().list()) {
            length += 1 + lengthOctets(element.ie()) + element.value().length();
        }
        return length;
    }

    /** An unknown element is taken for TLV, the only format that can be skipped without knowing it. */
    private static int lengthOctets(@Nullable Ie<?> ie) {
        return switch (ie == null ? Ie.Format.TLV : ie.format()) {
            case T, TV -> 0;
            case TLV -> 1;
            case TLV16 -> 2;
        };
    }
}
