package org.baton.rules;

import static org.baton.rules.Locals.fact;
import static org.baton.rules.Locals.value;
import static org.baton.rules.LocationTerms.readable;

import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.ranap.Criticality;
import org.baton.ranap.ErrorIndication;
import org.baton.ranap.LocationDataRequestType;
import org.baton.ranap.PduKind;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RabIdItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.jspecify.annotations.Nullable;

/** The local values that requests.yaml names. Each is about the request that the gateway is turning down. */
final class RequestTerms {
    /** The error pointer to the first octet, and a bit pointer to no field in it (TS 48.008 3.2.2.32). */
    private static final Octets AT_MESSAGE_TYPE = Octets.of(1, 0);

    private RequestTerms() {}

    static void defineLocals() {
        fact("across-e", context -> context.isTowards(Towards.RELAY) || context.isTowards(Towards.ANCHOR));
        fact("procedure-to-reject", context -> begins(context, Criticality.REJECT));
        fact("procedure-to-notify", context -> begins(context, Criticality.NOTIFY));
        fact("deciphering-keys-wanted", context -> {
            LocationDataRequestType type = element(context, RanapIe.LOCATION_RELATED_DATA_REQUEST_TYPE);
            return type != null && type.data().isKeys();
        });
        value("criticality-diagnostics", context -> {
            RanapMessage message = ranap(context);
            return message == null ? null : ErrorIndication.diagnosticsFor(message);
        });
        // Only the type is quoted: the rest may hold a key, which a capture would not blank in this place.
        value("diagnostic", context -> {
            Pdu request = request(context);
            Bssmap message = request == null ? null : request.bssmap();
            return message == null ? null : AT_MESSAGE_TYPE.concat(Octets.of(message.type()));
        });
        value(
                "rabs-without-volume",
                context -> failed(
                        context, RanapIe.RAB_DATA_VOLUME_REPORT_REQUEST_LIST, RanapIe.RAB_FAILED_TO_REPORT_LIST));
        value(
                "rabs-without-context",
                context -> failed(context, RanapIe.RAB_CONTEXT_REQUEST_LIST, RanapIe.RAB_CONTEXT_FAILED_LIST));
    }

    private static @Nullable Pdu request(Context context) {
        Signal request = context.request();
        return request == null ? context.pdu() : request.pdu();
    }

    private static @Nullable RanapMessage ranap(Context context) {
        Pdu request = request(context);
        return request == null ? null : request.ranap();
    }

    private static <T> @Nullable T element(Context context, RanapIe<T> ie) {
        Pdu request = request(context);
        return request == null ? null : readable(() -> request.get(ie));
    }

    private static boolean begins(Context context, Criticality criticality) {
        RanapMessage message = ranap(context);
        return message != null && message.kind() == PduKind.INITIATING && message.criticality() == criticality;
    }

    /** Every RAB that was asked about, with the cause of the answer. */
    private static @Nullable Octets failed(
            Context context, RanapIe<List<RabIdItem>> asked, RanapIe<List<RabCauseItem>> answer) {
        List<RabIdItem> rabs = element(context, asked);
        return rabs == null
                ? null
                : answer.encode(rabs.stream()
                        .map(rab -> new RabCauseItem(rab.rabId(), context.ranapCause()))
                        .toList());
    }
}
