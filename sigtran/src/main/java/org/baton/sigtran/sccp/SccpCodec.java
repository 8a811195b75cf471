package org.baton.sigtran.sccp;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.sigtran.sccp.OptionalPart.Parameter;
import org.baton.sigtran.sccp.SccpMessage.Addressed;
import org.baton.sigtran.sccp.SccpMessage.Cc;
import org.baton.sigtran.sccp.SccpMessage.Cr;
import org.baton.sigtran.sccp.SccpMessage.Cref;
import org.baton.sigtran.sccp.SccpMessage.Dt1;
import org.baton.sigtran.sccp.SccpMessage.Err;
import org.baton.sigtran.sccp.SccpMessage.It;
import org.baton.sigtran.sccp.SccpMessage.Rlc;
import org.baton.sigtran.sccp.SccpMessage.Rlsd;
import org.baton.sigtran.sccp.SccpMessage.Udt;
import org.baton.sigtran.sccp.SccpMessage.Udts;
import org.baton.sigtran.sccp.SccpMessage.Xudt;
import org.baton.sigtran.sccp.SccpMessage.Xudts;

/** SCCP octets to and from records (Q.713). The decoder follows the pointers, so the parts may come in any order. */
public final class SccpCodec {
    static final String LAYER = "SCCP";

    private static final int CR = 0x01;
    private static final int CC = 0x02;
    private static final int CREF = 0x03;
    private static final int RLSD = 0x04;
    private static final int RLC = 0x05;
    private static final int DT1 = 0x06;
    private static final int UDT = 0x09;
    private static final int UDTS = 0x0A;
    private static final int ERR = 0x0F;
    private static final int IT = 0x10;
    private static final int XUDT = 0x11;
    private static final int XUDTS = 0x12;

    private SccpCodec() {}

    /** @throws DecodeException if the octets are not a whole message of class 0, 1 or 2 */
    public static SccpMessage decode(Octets octets) {
        Decoder in = new Decoder(octets);
        int type = in.u8();
        return switch (type) {
            case CR -> new Cr(in.reference(), in.u8(), in.address(), in.optional());
            case CC -> new Cc(in.reference(), in.reference(), in.u8(), in.optional());
            case CREF -> new Cref(in.reference(), in.u8(), in.optional());
            case RLSD -> new Rlsd(in.reference(), in.reference(), in.u8(), in.optional());
            case RLC -> new Rlc(in.reference(), in.reference());
            case DT1 -> new Dt1(in.reference(), (in.u8() & 1) != 0, in.data());
            case UDT -> new Udt(in.u8(), in.address(), in.address(), in.data());
            case UDTS -> new Udts(in.u8(), in.address(), in.address(), in.data());
            case ERR -> new Err(in.reference(), in.u8());
            case IT -> new It(in.reference(), in.reference(), in.u8(), in.u8() << 8 | in.u8(), in.u8());
            case XUDT -> new Xudt(in.u8(), in.u8(), in.address(), in.address(), in.data(), in.optional());
            case XUDTS -> new Xudts(in.u8(), in.u8(), in.address(), in.address(), in.data(), in.optional());
            default -> throw new DecodeException(LAYER, 0, "message type " + type + " is not supported");
        };
    }

    /** @throws IllegalArgumentException if a part is too long for its length or its pointer */
    public static Octets encode(SccpMessage message) {
        if (message instanceof Dt1 m) {
            OctetWriter out = new OctetWriter(7 + m.data().length()).u8(DT1);
            reference(out, m.destination()).u8(m.more() ? 1 : 0).u8(1);
            return value(out, m.data()).toOctets();
        }
        if (message instanceof Addressed m) {
            return connectionless(m);
        }
        OctetWriter out = new OctetWriter();
        if (message instanceof Cr m) {
            reference(out.u8(CR), m.source()).u8(m.protocolClass()).u8(2).u8(0);
            optional(address(out, m.called()), 6, m.optional());
        } else if (message instanceof Cc m) {
            references(out.u8(CC), m.destination(), m.source()).u8(m.protocolClass());
            optional(out.u8(0), 8, m.optional());
        } else if (message instanceof Cref m) {
            optional(reference(out.u8(CREF), m.destination()).u8(m.cause()).u8(0), 5, m.optional());
        } else if (message instanceof Rlsd m) {
            references(out.u8(RLSD), m.destination(), m.source()).u8(m.cause());
            optional(out.u8(0), 8, m.optional());
        } else if (message instanceof Rlc m) {
            references(out.u8(RLC), m.destination(), m.source());
        } else if (message instanceof Err m) {
            reference(out.u8(ERR), m.destination()).u8(m.cause());
        } else if (message instanceof It m) {
            references(out.u8(IT), m.destination(), m.source()).u8(m.protocolClass());
            out.u16(m.sequencing()).u8(m.credit());
        }
        return out.toOctets();
    }

    private static Octets connectionless(Addressed message) {
        int parts = message.called().length()
                + message.calling().length()
                + message.data().length();
        OctetWriter out = new OctetWriter((message instanceof Udt ? 8 : 17) + parts);
        if (message instanceof Udt m) {
            parts(out.u8(UDT).u8(m.protocolClass()), 3, m);
        } else if (message instanceof Udts m) {
            parts(out.u8(UDTS).u8(m.cause()), 3, m);
        } else if (message instanceof Xudt m) {
            optional(parts(out.u8(XUDT).u8(m.protocolClass()).u8(m.hopCounter()), 4, m), 6, m.optional());
        } else if (message instanceof Xudts m) {
            optional(parts(out.u8(XUDTS).u8(m.cause()).u8(m.hopCounter()), 4, m), 6, m.optional());
        }
        return out.toOctets();
    }

    private static OctetWriter parts(OctetWriter out, int pointers, Addressed message) {
        int first = out.length();
        for (int i = 0; i < pointers; i++) {
            out.u8(0);
        }
        address(point(out, first), message.called());
        address(point(out, first + 1), message.calling());
        return value(point(out, first + 2), message.data());
    }

    private static void optional(OctetWriter out, int pointer, OptionalPart optional) {
        if (!optional.parameters().isEmpty()) {
            point(out, pointer);
            for (Parameter parameter : optional.parameters()) {
                value(out.u8(parameter.name()), parameter.value());
            }
            out.u8(0);
        }
    }

    private static OctetWriter point(OctetWriter out, int pointer) {
        return out.set(pointer, octet(out.length() - pointer, "pointer"));
    }

    private static OctetWriter address(OctetWriter out, SccpAddress address) {
        address.write(out.u8(octet(address.length(), "address length")));
        return out;
    }

    private static OctetWriter value(OctetWriter out, Octets value) {
        return out.u8(octet(value.length(), "length")).octets(value);
    }

    private static OctetWriter references(OctetWriter out, int destination, int source) {
        return reference(reference(out, destination), source);
    }

    private static OctetWriter reference(OctetWriter out, int reference) {
        return out.u8(reference).u8(reference >> 8).u8(reference >> 16);
    }

    private static int octet(int value, String what) {
        if (value > 0xFF) {
            throw new IllegalArgumentException("an SCCP " + what + " of " + value + " does not fit its octet");
        }
        return value;
    }

    /** Walks the fixed part and the pointers. */
    private record Decoder(Octets octets, OctetReader fixed) {
        Decoder(Octets octets) {
            this(octets, new OctetReader(LAYER, octets));
        }

        int u8() {
            return fixed.u8();
        }

        int reference() {
            return u8() | u8() << 8 | u8() << 16;
        }

        SccpAddress address() {
            return SccpAddress.read(variable());
        }

        Octets data() {
            OctetReader data = variable();
            if (!data.hasRemaining()) {
                throw data.fault("the data is empty");
            }
            return data.rest();
        }

        OptionalPart optional() {
            if (fixed.peek() == 0) {
                return OptionalPart.NONE;
            }
            OctetReader in = follow();
            List<Parameter> parameters = new ArrayList<>(2);
            for (int name = in.u8(); name != 0; name = in.u8()) {
                OctetReader value = in.window(in.u8());
                int start = value.position();
                if (name == OptionalPart.CALLED_ADDRESS || name == OptionalPart.CALLING_ADDRESS) {
                    SccpAddress.read(value);
                } else if (name == OptionalPart.SEGMENTATION && value.remaining() != 4) {
                    throw value.fault("the segmentation parameter must have 4 octets");
                }
                parameters.add(new Parameter(name, octets.slice(start, in.position())));
            }
            return new OptionalPart(parameters);
        }

        private OctetReader variable() {
            if (fixed.peek() == 0) {
                throw fixed.fault("the pointer to a mandatory part is 0");
            }
            OctetReader in = follow();
            return in.window(in.u8());
        }

        private OctetReader follow() {
            int target = fixed.position() + fixed.peek();
            if (target >= octets.length()) {
                throw fixed.fault("a pointer leads past the end");
            }
            fixed.skip(1);
            OctetReader in = new OctetReader(LAYER, octets);
            in.skip(target);
            return in;
        }
    }
}
