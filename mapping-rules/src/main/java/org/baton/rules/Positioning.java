package org.baton.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.ranap.AreaIdentity;
import org.baton.ranap.PositionData;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RequestType;
import org.baton.ranap.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The elements of positioning, from BSSMAP (which takes them from TS 49.031 10) to RANAP and back. Each function gives
 * null for a value that has no counterpart. RANAP's small values are written here in aligned PER: an extension bit if
 * the type has one, and then the index, at the top of one octet.
 */
final class Positioning {
    private static final Octets FIRST_OF_TWO = Octets.of(0x00);
    private static final Octets SECOND_OF_TWO = Octets.of(0x40);

    /** The LCS Client Type for each of RANAP's client types, in their order. */
    private static final List<Integer> CLIENT_TYPES = List.of(0x30, 0x00, 0x20, 0x40, 0x21, 0x22, 0x23, 0x24);

    // Positioning methods: below the first are GERAN's own, and the three from the second are UTRAN's own.
    private static final int MOBILE_ASSISTED_GPS = 5;
    private static final int OTDOA = 9;
    private static final int CELL_ID = 12;
    private static final int USED = 3;
    private static final int USED_AMONG_OTHERS = 4;

    private Positioning() {}

    static Octets requestType(LcsQos qos) {
        return RanapIe.REQUEST_TYPE.encode(new RequestType(
                RequestType.Event.DIRECT, RequestType.ReportArea.GEOGRAPHICAL_AREA, qos.horizontal(), List.of()));
    }

    /** RANAP has a vertical accuracy only beside a horizontal one (TS 25.413 8.19.2). */
    static @Nullable Octets verticalAccuracy(LcsQos qos) {
        Integer code = qos.vertical();
        return code == null || qos.horizontal() == null ? null : Octets.of(code << 1);
    }

    static @Nullable Octets responseTime(LcsQos qos) {
        return switch (qos.responseTime()) {
            case LcsQos.LOW_DELAY -> FIRST_OF_TWO;
            case LcsQos.DELAY_TOLERANT -> SECOND_OF_TWO;
            default -> null;
        };
    }

    static @Nullable Octets includeVelocity(LcsQos qos) {
        return qos.velocity() ? Octets.of(0) : null;
    }

    /** What a LOCATION REPORTING CONTROL asks for. */
    static LcsQos qosOf(@Nullable Signal control) {
        RanapMessage message = control == null ? null : control.pdu().ranap();
        if (message == null) {
            return LcsQos.NONE;
        }
        RequestType type = message.elements().get(RanapIe.REQUEST_TYPE);
        Octets vertical = message.elements().get(RanapIe.VERTICAL_ACCURACY_CODE);
        Octets time = message.elements().get(RanapIe.RESPONSE_TIME);
        return new LcsQos(
                type == null ? null : type.accuracyCode(),
                vertical == null || vertical.isEmpty() ? null : vertical.get(0) >> 1,
                FIRST_OF_TWO.equals(time) ? LcsQos.LOW_DELAY : SECOND_OF_TWO.equals(time) ? LcsQos.DELAY_TOLERANT : 0,
                message.elements().has(RanapIe.INCLUDE_VELOCITY));
    }

    static Octets priorityToRanap(Octets lcsPriority) {
        return lcsPriority.get(0) == 0 ? FIRST_OF_TWO : SECOND_OF_TWO;
    }

    static Octets priorityToBssmap(Octets positioningPriority) {
        return Octets.of(positioningPriority.equals(FIRST_OF_TWO) ? 0 : 1);
    }

    /** An unknown subtype counts as its category. */
    static @Nullable Octets clientTypeToRanap(Octets lcsClientType) {
        int index = CLIENT_TYPES.indexOf(lcsClientType.get(0));
        index = index >= 0 ? index : CLIENT_TYPES.indexOf(lcsClientType.get(0) & 0xF0);
        return index < 0 ? null : Octets.of(index << 4);
    }

    static @Nullable Octets clientTypeToBssmap(Octets clientType) {
        int index = clientType.get(0) >> 4;
        return index < CLIENT_TYPES.size() ? Octets.of(CLIENT_TYPES.get(index)) : null;
    }

    static @Nullable Octets estimate(Octets areaIdentity) {
        return RanapIe.AREA_IDENTITY.decode(areaIdentity) instanceof AreaIdentity.GeographicalArea area
                ? Gad.write(Shape.of(area))
                : null;
    }

    /** The shape that is reported, in answer to a LOCATION REPORTING CONTROL. */
    static Shape shape(Octets estimate, @Nullable Signal control) {
        Shape shape = Estimates.confident(Gad.readShape(estimate));
        return control == null || control.pdu().get(RanapIe.CLIENT_TYPE) == null ? Estimates.basic(shape) : shape;
    }

    static @Nullable Octets fulfilment(Octets estimate, @Nullable Signal control) {
        LcsQos qos = qosOf(control);
        Integer horizontal = qos.horizontal();
        if (horizontal == null) {
            return null;
        }
        return Estimates.fulfils(shape(estimate, control), horizontal, qos.vertical()) ? FIRST_OF_TWO : SECOND_OF_TWO;
    }

    /** RANAP lists only the methods that gave the position. */
    static @Nullable Octets methodsToRanap(Octets positioningData) {
        List<Integer> methods = IntStream.range(1, positioningData.length())
                .map(positioningData::get)
                .filter(octet -> isOfBothSystems(octet) && ((octet & 7) == USED || (octet & 7) == USED_AMONG_OTHERS))
                .limit(PositionData.MAX_METHODS)
                .boxed()
                .toList();
        return methods.isEmpty() || (positioningData.get(0) & 0x0F) != 0 ? null : new PositionData(methods).encode();
    }

    static @Nullable Octets methodsToBssmap(Octets positionData) {
        OctetWriter out = new OctetWriter().u8(0);
        PositionData.decode(positionData).methods().stream()
                .filter(Positioning::isOfBothSystems)
                .forEach(out::u8);
        return out.length() == 1 ? null : out.toOctets();
    }

    private static boolean isOfBothSystems(int methodAndUsage) {
        int method = methodAndUsage >> 3;
        return (method >= MOBILE_ASSISTED_GPS && method < OTDOA) || method == CELL_ID;
    }
}
