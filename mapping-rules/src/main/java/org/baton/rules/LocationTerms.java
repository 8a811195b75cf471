package org.baton.rules;

import static org.baton.rules.Conversions.plain;
import static org.baton.rules.Locals.fact;
import static org.baton.rules.Locals.value;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.bssmap.PerformLocationAbort;
import org.baton.ranap.AreaIdentity;
import org.baton.ranap.Cause;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RequestType;
import org.baton.ranap.RequestType.ReportArea;
import org.baton.ranap.Velocity;
import org.jspecify.annotations.Nullable;

/**
 * The local values and the conversions that location.yaml names. A value that cannot be read counts as absent, so that
 * a request is answered whatever it holds, and a bad velocity does not cost the position.
 */
final class LocationTerms {
    /** By their values (TS 49.031 10.13). */
    private static final List<String> LCS_CAUSES = List.of(
            "unspecified",
            "system-failure",
            "protocol-error",
            "data-missing",
            "unexpected-data-value",
            "position-method-failure",
            "target-ms-unreachable",
            "request-aborted",
            "facility-not-supported",
            "inter-bsc-handover-ongoing",
            "intra-bsc-handover-complete",
            "congestion");

    private static final int CURRENT_LOCATION = 0;

    private LocationTerms() {}

    static void defineLocals() {
        requestTypes();
        standingOrders();
        positions();
        causes();
        RequestTerms.defineLocals();
    }

    private static void requestTypes() {
        fact("report-wanted", context -> context.trigger() == Event.LOCATION_WANTED);
        fact("direct-report", context -> has(context, RequestType.Event.DIRECT));
        fact("direct-report-stopped", context -> has(context, RequestType.Event.STOP_DIRECT));
        fact(
                "reports-stopped",
                context -> has(context, RequestType.Event.STOP_CHANGE_OF_SERVICE_AREA)
                        || has(context, RequestType.Event.STOP_DIRECT)
                        || has(context, RequestType.Event.STOP_PERIODIC));
        fact("periodic-report", context -> has(context, RequestType.Event.PERIODIC));
        fact("of-service-area", context -> areaOf(requestType(context)) == ReportArea.SERVICE_AREA);
        fact("of-geographical-area", context -> areaOf(requestType(context)) == ReportArea.GEOGRAPHICAL_AREA);
        value("service-area", context -> {
            Octets cell = context.stored().get(StoredItem.CELL);
            return cell == null ? null : Cells.toAreaIdentity(cell);
        });
        fact("reporting-area", context -> context.step() == Step.PERFORMED && context.cause() == null);
    }

    private static void standingOrders() {
        fact("service-area-ordered", context -> areaOf(order(context)) == ReportArea.SERVICE_AREA);
        fact("geographical-area-ordered", context -> areaOf(order(context)) == ReportArea.GEOGRAPHICAL_AREA);
        fact(
                "reporting-move",
                context -> context.step() == Step.PERFORMED && context.raw(RanapIe.REQUEST_TYPE) == null);
        value("whole-order", LocationTerms::wholeOrder);
        ordered("vertical-accuracy", RanapIe.VERTICAL_ACCURACY_CODE);
        ordered("response-time", RanapIe.RESPONSE_TIME);
        ordered("priority", RanapIe.POSITIONING_PRIORITY);
        ordered("client-type", RanapIe.CLIENT_TYPE);
        ordered("velocity", RanapIe.INCLUDE_VELOCITY);
    }

    private static void positions() {
        fact("position-wanted", context -> {
            Octets type = bssmap(context, Ie.LOCATION_TYPE);
            return type != null && !type.isEmpty() && type.get(0) == CURRENT_LOCATION;
        });
        fact(
                "position-reported",
                context -> readable(() -> context.get(RanapIe.AREA_IDENTITY)) instanceof AreaIdentity.GeographicalArea);
        fact("asking-position", context -> context.step() == Step.POSITION_REQUEST);
        fact("aborting-position", context -> context.step() == Step.POSITION_ABORT);
        value("position-request-type", context -> {
            Octets qos = bssmap(context, Ie.LCS_QOS);
            LcsQos wanted = qos == null ? null : readable(() -> LcsQos.decode(qos));
            return Positioning.requestType(wanted == null ? LcsQos.NONE : wanted);
        });
        value("lcs-qos", context -> {
            LcsQos qos = Positioning.qosOf(context.signal());
            return qos.equals(LcsQos.NONE) ? null : qos.encode();
        });
        value("location-estimate", context -> convert(context.raw(RanapIe.AREA_IDENTITY), Positioning::estimate));
        value(
                "geographical-area",
                context -> convert(
                        bssmap(context, Ie.LOCATION_ESTIMATE),
                        estimate -> Positioning.shape(estimate, context.request())
                                .toAreaIdentity()
                                .encoded()));
        value(
                "accuracy-fulfilment",
                context -> convert(
                        bssmap(context, Ie.LOCATION_ESTIMATE),
                        estimate -> Positioning.fulfilment(estimate, context.request())));
    }

    /** A cause table cannot hold LCS causes, so rows ask for each by a fact of its own. */
    private static void causes() {
        for (String name : LCS_CAUSES) {
            int code = LCS_CAUSES.indexOf(name);
            fact("lcs-cause-" + name, context -> {
                Octets cause = bssmap(context, Ie.LCS_CAUSE);
                return cause != null && !cause.isEmpty() && cause.get(0) == code;
            });
        }
        for (Cause cause : Cause.all()) {
            fact("cause-" + cause.name(), context -> cause.equals(readable(() -> context.get(RanapIe.CAUSE))));
        }
        fact(
                "position-aborted",
                context -> context.trigger() instanceof Signal signal
                        && signal.pdu().bssmap() instanceof PerformLocationAbort);
        fact("position-not-offered", context -> context.trigger() == Event.NO_COUNTERPART);
        fact("position-request-incomplete", context -> context.trigger() == Event.INFORMATION_MISSING);
    }

    static void defineConversions() {
        plain(
                "standing-order",
                value -> switch (RanapIe.REQUEST_TYPE.decode(value).event()) {
                    case CHANGE_OF_SERVICE_AREA -> value;
                    case STOP_CHANGE_OF_SERVICE_AREA -> Octets.EMPTY;
                    default -> null;
                });
        lenient("vertical-accuracy-in-qos", qos -> Positioning.verticalAccuracy(LcsQos.decode(qos)));
        lenient("response-time-in-qos", qos -> Positioning.responseTime(LcsQos.decode(qos)));
        lenient("velocity-in-qos", qos -> Positioning.includeVelocity(LcsQos.decode(qos)));
        lenient("lcs-priority-to-ranap", Positioning::priorityToRanap);
        lenient("lcs-priority-to-bssmap", Positioning::priorityToBssmap);
        lenient("client-type-to-ranap", Positioning::clientTypeToRanap);
        lenient("client-type-to-bssmap", Positioning::clientTypeToBssmap);
        lenient("velocity-to-ranap", value -> Gad.readVelocity(value).encode());
        lenient("velocity-to-bssmap", value -> Gad.write(Velocity.decode(value)));
        lenient("position-methods-to-ranap", Positioning::methodsToRanap);
        lenient("position-methods-to-bssmap", Positioning::methodsToBssmap);
    }

    private static @Nullable RequestType requestType(Context context) {
        return readable(() -> context.get(RanapIe.REQUEST_TYPE));
    }

    private static boolean has(Context context, RequestType.Event event) {
        RequestType type = requestType(context);
        return type != null && type.event() == event;
    }

    private static @Nullable RequestType order(Context context) {
        return context.stored(StoredItem.LOCATION_REPORTING, RanapIe.REQUEST_TYPE);
    }

    private static @Nullable ReportArea areaOf(@Nullable RequestType type) {
        return type == null ? null : type.reportArea();
    }

    /** Most orders are a request type alone, and then there is nothing more to keep. */
    private static @Nullable Octets wholeOrder(Context context) {
        Pdu pdu = context.pdu();
        RanapMessage message = pdu == null ? null : pdu.ranap();
        if (message != null && has(context, RequestType.Event.CHANGE_OF_SERVICE_AREA)) {
            return message.elements().protocolExtensions().isEmpty() ? Octets.EMPTY : RanapCodec.encode(message);
        }
        return has(context, RequestType.Event.STOP_CHANGE_OF_SERVICE_AREA) ? Octets.EMPTY : null;
    }

    /** An element of the standing order, for a new leg. */
    private static void ordered(String name, RanapIe<Octets> ie) {
        value("ordered-" + name, context -> {
            Octets whole = context.stored().get(StoredItem.LOCATION_ORDER);
            if (whole == null
                    || (context.trigger() != Event.NEW_LEG && context.trigger() != Event.NEW_LEG_BELOW_BSSAP)) {
                return null;
            }
            // An older node of the cluster replaces the request type, and leaves the rest of the order as it was.
            RanapMessage message = RanapCodec.decode(whole);
            return message.elements().require(RanapIe.REQUEST_TYPE).equals(order(context))
                    ? message.elements().get(ie)
                    : null;
        });
    }

    private static @Nullable Octets bssmap(Context context, Ie<Octets> ie) {
        Pdu pdu = context.pdu();
        return pdu == null ? null : pdu.get(ie);
    }

    private static void lenient(String name, Function<Octets, @Nullable Octets> conversion) {
        plain(name, value -> convert(value, conversion));
    }

    private static @Nullable Octets convert(@Nullable Octets value, Function<Octets, @Nullable Octets> conversion) {
        return value == null || value.isEmpty() ? null : readable(() -> conversion.apply(value));
    }

    static <T> @Nullable T readable(Supplier<@Nullable T> reading) {
        try {
            return reading.get();
        } catch (DecodeException unreadable) {
            return null;
        }
    }
}
