package org.baton.sigtran.m3ua;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;

/** A tag and its value, without padding (RFC 4666 3.2). Numbers have all 32 bits, so 2^31 and above are negative. */
public record Parameter(int tag, Octets value) {
    public static final int INFO_STRING = 0x0004;
    public static final int ROUTING_CONTEXT = 0x0006;
    public static final int DIAGNOSTIC_INFORMATION = 0x0007;
    public static final int HEARTBEAT_DATA = 0x0009;
    public static final int TRAFFIC_MODE_TYPE = 0x000B;
    public static final int ERROR_CODE = 0x000C;
    public static final int STATUS = 0x000D;
    public static final int ASP_IDENTIFIER = 0x0011;
    public static final int AFFECTED_POINT_CODE = 0x0012;
    public static final int CORRELATION_ID = 0x0013;
    public static final int NETWORK_APPEARANCE = 0x0200;
    public static final int USER_CAUSE = 0x0204;
    public static final int CONGESTION_INDICATIONS = 0x0205;
    public static final int CONCERNED_DESTINATION = 0x0206;
    public static final int ROUTING_KEY = 0x0207;
    public static final int REGISTRATION_RESULT = 0x0208;
    public static final int DEREGISTRATION_RESULT = 0x0209;
    public static final int LOCAL_ROUTING_KEY_IDENTIFIER = 0x020A;
    public static final int DESTINATION_POINT_CODE = 0x020B;
    public static final int SERVICE_INDICATORS = 0x020C;
    public static final int ORIGINATING_POINT_CODE_LIST = 0x020E;
    public static final int PROTOCOL_DATA = 0x0210;
    public static final int REGISTRATION_STATUS = 0x0212;
    public static final int DEREGISTRATION_STATUS = 0x0213;

    static final int MAX_LENGTH = 0xFFFF - 4;

    public Parameter {
        if (tag >>> 16 != 0 || value.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a parameter has a 16-bit tag and at most " + MAX_LENGTH + " octets");
        }
    }

    public static Parameter of(int tag, int number) {
        return new Parameter(tag, new OctetWriter(4).u32(number).toOctets());
    }

    public static Parameter ofNumbers(int tag, List<Integer> numbers) {
        OctetWriter out = new OctetWriter(4 * numbers.size());
        numbers.forEach(out::u32);
        return new Parameter(tag, out.toOctets());
    }

    /** A parameter made of parameters, such as a Routing Key. */
    public static Parameter ofNested(int tag, List<Parameter> parameters) {
        OctetWriter out = new OctetWriter();
        M3uaCodec.write(parameters, out);
        return new Parameter(tag, out.toOctets());
    }

    /** The value as one number. */
    public int number() {
        if (value.length() != 4) {
            throw new DecodeException(layer(), 0, "has " + value.length() + " octets, not 4");
        }
        return value.get(0) << 24 | value.get(1) << 16 | value.get(2) << 8 | value.get(3);
    }

    /** The value as a list of numbers. */
    public List<Integer> numbers() {
        OctetReader in = new OctetReader(layer(), value);
        List<Integer> numbers = new ArrayList<>();
        while (in.hasRemaining()) {
            numbers.add(in.u32());
        }
        return List.copyOf(numbers);
    }

    /** The value as a list of parameters. */
    public List<Parameter> nested() {
        return M3uaCodec.read(new OctetReader(layer(), value));
    }

    private String layer() {
        return "M3UA parameter 0x" + Integer.toHexString(tag);
    }

    /** Leaves the value out: Protocol Data may hold a key. */
    @Override
    public String toString() {
        return layer() + " of " + value.length() + " octets";
    }
}
