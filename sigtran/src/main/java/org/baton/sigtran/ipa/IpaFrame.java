package org.baton.sigtran.ipa;

import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** One frame: two octets of payload length, one of protocol, and the payload. */
public record IpaFrame(int protocol, Octets payload) {
    public static final int HEADER_LENGTH = 3;
    public static final int SCCP = 0xFD;
    /** Connection management: see {@link Ccm}. */
    public static final int CCM = 0xFE;

    public IpaFrame {
        if (protocol >>> 8 != 0 || payload.length() > 0xFFFF) {
            throw new IllegalArgumentException("a frame has an 8-bit protocol and at most 65535 octets");
        }
    }

    /** Reads exactly one frame, or throws {@link DecodeException}. */
    public static IpaFrame decode(Octets octets) {
        OctetReader in = new OctetReader("IPA", octets);
        int length = in.u16();
        IpaFrame frame = new IpaFrame(in.u8(), in.octets(length));
        if (in.hasRemaining()) {
            throw in.fault(in.remaining() + " octets follow the frame");
        }
        return frame;
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter(HEADER_LENGTH + payload.length());
        return out.u16(payload.length()).u8(protocol).octets(payload).toOctets();
    }

    /** Leaves the payload out: it may hold a key. */
    @Override
    public String toString() {
        return "IPA protocol 0x" + Integer.toHexString(protocol) + " of " + payload.length() + " octets";
    }
}
