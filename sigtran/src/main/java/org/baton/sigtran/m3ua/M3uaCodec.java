package org.baton.sigtran.m3ua;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** The common header and the parameter format of RFC 4666 3.1 and 3.2. */
public final class M3uaCodec {
    public static final int VERSION = 1;
    public static final int HEADER_LENGTH = 8;
    /** The SCTP payload protocol identifier. */
    public static final int PAYLOAD_PROTOCOL = 3;
    /** The registered port. */
    public static final int PORT = 2905;

    private static final String LAYER = "M3UA";
    private static final int DATA_HEADER = 0x01_00_01_01;
    private static final int SHORTEST_DATA = HEADER_LENGTH + 4 + ProtocolData.LABEL_LENGTH;

    private M3uaCodec() {}

    /** Reads exactly one message, or throws {@link DecodeException}. */
    public static M3uaMessage decode(Octets octets) {
        OctetReader in = new OctetReader(LAYER, octets);
        int version = in.u8();
        if (version != VERSION) {
            throw new DecodeException(LAYER, 0, "version " + version + " is not " + VERSION);
        }
        in.skip(1);
        int messageClass = in.u8();
        int messageType = in.u8();
        int length = in.u32();
        // 3.1.4: a length that leaves out the final padding is accepted.
        if (length != octets.length() && padded(length) != octets.length()) {
            throw new DecodeException(
                    LAYER,
                    4,
                    "the length is " + Integer.toUnsignedString(length) + ", but the message has " + octets.length()
                            + " octets");
        }
        return new M3uaMessage(messageClass, messageType, read(in));
    }

    /** A DATA message, as far as its receiver needs it. */
    public record Data(@Nullable Integer routingContext, Transfer transfer) {}

    /**
     * Reads the usual DATA message without building its parameters first: Protocol Data, after at most a Routing
     * Context. Null for any other octets, which are then for {@link #decode} to judge.
     */
    public static @Nullable Data decodeData(Octets octets) {
        OctetReader in = new OctetReader(LAYER, octets);
        if (octets.length() < SHORTEST_DATA || in.u32() != DATA_HEADER || in.u32() != octets.length()) {
            return null;
        }
        int field = in.u32();
        Integer context = null;
        if (field == (Parameter.ROUTING_CONTEXT << 16 | 8)) {
            context = in.u32();
            field = in.u32();
        }
        int size = (field & 0xFFFF) - 4;
        if (field >>> 16 != Parameter.PROTOCOL_DATA
                || size < ProtocolData.LABEL_LENGTH
                || padded(size) != in.remaining()) {
            return null;
        }
        return new Data(context, ProtocolData.read(in.window(size)).transfer());
    }

    public static Octets encode(M3uaMessage message) {
        int length = HEADER_LENGTH;
        for (Parameter parameter : message.parameters()) {
            length += 4 + padded(parameter.value().length());
        }
        OctetWriter out = header(message.messageClass(), message.messageType(), length);
        write(message.parameters(), out);
        return out.toOctets();
    }

    /** Encodes a DATA message without building its parameters first. */
    public static Octets encodeData(
            @Nullable Integer networkAppearance, @Nullable Integer routingContext, ProtocolData data) {
        int size = ProtocolData.LABEL_LENGTH + data.transfer().data().length();
        if (size > Parameter.MAX_LENGTH) {
            throw new IllegalArgumentException(size + " octets do not fit in Protocol Data");
        }
        int optional = (networkAppearance == null ? 0 : 8) + (routingContext == null ? 0 : 8);
        int length = HEADER_LENGTH + optional + 4 + padded(size);
        OctetWriter out = header(MessageKind.DATA.messageClass, MessageKind.DATA.messageType, length);
        if (networkAppearance != null) {
            out.u16(Parameter.NETWORK_APPEARANCE).u16(8).u32(networkAppearance);
        }
        if (routingContext != null) {
            out.u16(Parameter.ROUTING_CONTEXT).u16(8).u32(routingContext);
        }
        data.write(out.u16(Parameter.PROTOCOL_DATA).u16(4 + size));
        pad(out);
        return out.toOctets();
    }

    static List<Parameter> read(OctetReader in) {
        List<Parameter> parameters = new ArrayList<>(4);
        while (in.hasRemaining()) {
            int tag = in.u16();
            int length = in.u16();
            if (length < 4) {
                throw in.fault("parameter 0x" + Integer.toHexString(tag) + " has length " + length + ", less than 4");
            }
            parameters.add(new Parameter(tag, in.octets(length - 4)));
            in.skip(Math.min(-length & 3, in.remaining()));
        }
        return parameters;
    }

    static void write(List<Parameter> parameters, OctetWriter out) {
        for (Parameter parameter : parameters) {
            out.u16(parameter.tag()).u16(4 + parameter.value().length()).octets(parameter.value());
            pad(out);
        }
    }

    private static OctetWriter header(int messageClass, int messageType, int length) {
        return new OctetWriter(length)
                .u8(VERSION)
                .u8(0)
                .u8(messageClass)
                .u8(messageType)
                .u32(length);
    }

    private static void pad(OctetWriter out) {
        while (out.length() % 4 != 0) {
            out.u8(0);
        }
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
