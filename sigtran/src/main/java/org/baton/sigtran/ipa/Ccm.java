package org.baton.sigtran.ipa;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The connection management messages of IPA. The first octet of the payload is the type. */
public final class Ccm {
    public static final int PING = 0;
    public static final int PONG = 1;
    public static final int ID_GET = 4;
    public static final int ID_RESP = 5;
    public static final int ID_ACK = 6;

    private static final int UNIT_NAME = 1;
    private static final int UNIT_ID = 8;

    private Ccm() {}

    /** A message that is only its type: PING, PONG or ID_ACK. */
    public static IpaFrame bare(int type) {
        return new IpaFrame(IpaFrame.CCM, Octets.of(type));
    }

    public static IpaFrame identityRequest() {
        return new IpaFrame(IpaFrame.CCM, Octets.of(ID_GET, 1, UNIT_ID, 1, UNIT_NAME));
    }

    public static IpaFrame identityResponse(String unitName) {
        OctetWriter out = new OctetWriter().u8(ID_RESP);
        writeText(out, UNIT_ID, "0/0/0");
        writeText(out, UNIT_NAME, unitName);
        return new IpaFrame(IpaFrame.CCM, out.toOctets());
    }

    /** The unit name in an ID_RESP, if it has one. */
    public static @Nullable String unitName(IpaFrame response) {
        OctetReader in = new OctetReader("IPA ID_RESP", response.payload());
        in.skip(1);
        while (in.remaining() >= 2) {
            OctetReader element = in.window(in.u16());
            if (element.hasRemaining() && element.u8() == UNIT_NAME) {
                String text = new String(element.rest().toByteArray(), UTF_8);
                int end = text.indexOf(0);
                return end < 0 ? text : text.substring(0, end);
            }
        }
        return null;
    }

    private static void writeText(OctetWriter out, int tag, String text) {
        Octets value = Octets.wrap(text.getBytes(UTF_8));
        out.u16(value.length() + 2).u8(tag).octets(value).u8(0);
    }
}
