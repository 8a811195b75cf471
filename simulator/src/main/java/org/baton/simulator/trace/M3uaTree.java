package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.PointCode;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;

/** M3UA as a tree (RFC 4666 3). */
final class M3uaTree {
    private static final int TAG_AND_LENGTH = 4;
    private static final Map<Integer, String> NUMBERS = Map.of(
            Parameter.ROUTING_CONTEXT, "Routing Context",
            Parameter.TRAFFIC_MODE_TYPE, "Traffic Mode Type",
            Parameter.ASP_IDENTIFIER, "ASP Identifier",
            Parameter.CORRELATION_ID, "Correlation ID",
            Parameter.NETWORK_APPEARANCE, "Network Appearance",
            Parameter.CONGESTION_INDICATIONS, "Congestion Indications",
            Parameter.LOCAL_ROUTING_KEY_IDENTIFIER, "Local Routing Key Identifier",
            Parameter.REGISTRATION_STATUS, "Registration Status",
            Parameter.DEREGISTRATION_STATUS, "Deregistration Status");
    private static final Map<Integer, String> NESTED = Map.of(
            Parameter.ROUTING_KEY, "Routing Key",
            Parameter.REGISTRATION_RESULT, "Registration Result",
            Parameter.DEREGISTRATION_RESULT, "Deregistration Result");
    private static final Map<Integer, String> OCTETS = Map.of(
            Parameter.INFO_STRING, "INFO String",
            Parameter.HEARTBEAT_DATA, "Heartbeat Data",
            Parameter.STATUS, "Status",
            Parameter.AFFECTED_POINT_CODE, "Affected Point Code",
            Parameter.USER_CAUSE, "User/Cause",
            Parameter.CONCERNED_DESTINATION, "Concerned Destination",
            Parameter.DESTINATION_POINT_CODE, "Destination Point Code",
            Parameter.SERVICE_INDICATORS, "Service Indicators",
            Parameter.ORIGINATING_POINT_CODE_LIST, "Originating Point Code List");

    private M3uaTree() {}

    static Field of(Walk walk, Span pdu) {
        M3uaMessage message = M3uaCodec.decode(pdu.octets());
        String name = message.kind() == MessageKind.UNKNOWN
                ? "class " + message.messageClass() + " type " + message.messageType()
                : message.kind().name().replace('_', ' ');
        int origin = pdu.origin() + M3uaCodec.HEADER_LENGTH;
        return new Field("M3UA", name, parameters(walk, message.parameters(), origin, true));
    }

    static Field pointCode(String name, int pointCode) {
        boolean itu = pointCode >= 0 && pointCode < 1 << 14;
        String dotted = itu ? " (" + PointCode.format(pointCode) + ")" : "";
        return new Field(name, Integer.toUnsignedString(pointCode) + dotted);
    }

    private static List<Field> parameters(Walk walk, List<Parameter> parameters, int origin, boolean outermost) {
        List<Field> fields = new ArrayList<>();
        int at = origin;
        for (Parameter parameter : parameters) {
            Span span = new Span(parameter.value(), at + TAG_AND_LENGTH);
            String name = "parameter " + Values.hex(parameter.tag());
            fields.add(walk.attempt(name, span, () -> parameter(walk, name, parameter, span, outermost)));
            at += TAG_AND_LENGTH + ((parameter.value().length() + 3) & ~3);
        }
        return fields;
    }

    private static Field parameter(Walk walk, String unnamed, Parameter parameter, Span span, boolean outermost) {
        int tag = parameter.tag();
        String name = NUMBERS.get(tag);
        if (name != null) {
            return new Field(
                    name,
                    parameter.numbers().stream().map(Integer::toUnsignedString).collect(Collectors.joining(", ")));
        }
        name = NESTED.get(tag);
        if (name != null && outermost) {
            return new Field(name, "", parameters(walk, parameter.nested(), span.origin(), false));
        }
        name = OCTETS.get(tag);
        if (name != null) {
            return new Field(name, parameter.value().hex());
        }
        return switch (tag) {
            case Parameter.PROTOCOL_DATA -> protocolData(walk, ProtocolData.from(parameter), span);
            case Parameter.ERROR_CODE -> new Field("Error Code", ErrorCode.describe(parameter.number()));
            case Parameter.DIAGNOSTIC_INFORMATION -> walk.secret("Diagnostic Information", parameter.value());
            default -> walk.secret(unnamed, parameter.value());
        };
    }

    private static Field protocolData(Walk walk, ProtocolData data, Span span) {
        Transfer transfer = data.transfer();
        int label = span.octets().length() - transfer.data().length();
        Span userPart = new Span(transfer.data(), span.origin() + label);
        List<Field> fields = List.of(
                pointCode("OPC", transfer.opc()),
                pointCode("DPC", transfer.dpc()),
                new Field("SI", Integer.toString(transfer.service())),
                new Field("NI", Integer.toString(data.networkIndicator())),
                new Field("MP", Integer.toString(data.priority())),
                new Field("SLS", Integer.toString(transfer.sls())),
                switch (transfer.service()) {
                    case Transfer.SCCP -> walk.open(Layer.SCCP, userPart);
                    case Transfer.ISUP -> walk.open(Layer.ISUP, userPart);
                    default -> walk.secret("user part", transfer.data());
                });
        return new Field("Protocol Data", "", fields);
    }
}
