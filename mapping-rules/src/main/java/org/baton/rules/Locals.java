package org.baton.rules;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.ranap.Criticality;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;

/** The values and facts that the gateway works out itself, which rows name as {@code local.name}. */
final class Locals {
    private static final Octets YES = Octets.EMPTY;
    static final Names<Source> ALL = new Names<>("local value");

    static {
        situation();
        cells();
        LocationTerms.defineLocals();
        SecurityTerms.defineLocals();
        BearerTerms.defineLocals();
    }

    private Locals() {}

    private static void situation() {
        fact("towards-radio", context -> context.isTowards(Towards.RADIO));
        fact("towards-core", context -> context.isTowards(Towards.CORE));
        fact("towards-relay", context -> context.isTowards(Towards.RELAY));
        fact("towards-anchor", context -> context.isTowards(Towards.ANCHOR));
        fact("from-bssap", context -> isFrom(context, AccessProtocol.BSSAP));
        fact("passed-on", Context::isPassedOn);
        fact("unknown-critical-element", Locals::hasUnknownCriticalElement);
        fact("granted", context -> context.step() == Step.ASSIGNMENT_COMPLETE);
        fact("queued", context -> context.step() == Step.QUEUING);
        fact("failed", context -> context.step() == Step.ASSIGNMENT_FAILURE);
        ALL.add(
                "connection-id",
                context -> RanapIe.IU_SIG_CON_ID.encode(context.destination().connectionId()));
    }

    private static void cells() {
        fact("to-umts", context -> context.target() != null && context.target().umts());
        fact("in-umts", context -> Cells.isUmts(context.stored().cell()));
        fact("request-to-umts", context -> {
            Pdu pdu = context.pdu();
            Bssmap message = pdu == null ? null : pdu.bssmap();
            return message == null || Cells.isUmts(message.elements().get(Ie.CELL_IDENTIFIER, 1));
        });
        ALL.add("target", context -> {
            Target target = context.target();
            return target == null ? null : Ie.CELL_IDENTIFIER.encode(target.identifier());
        });
        ALL.add("target-cell-id", context -> {
            Target target = context.target();
            return target == null || target.umts()
                    ? null
                    : Parameter.TARGET_CELL_ID.encode(RecordMapper.INSTANCE.toCellId(target));
        });
        ALL.add("target-rnc-id", context -> {
            Target target = context.target();
            return target == null || !target.umts()
                    ? null
                    : Parameter.TARGET_RNC_ID.encode(RecordMapper.INSTANCE.toRncId(target));
        });
    }

    private static boolean isFrom(Context context, AccessProtocol protocol) {
        Pdu pdu = context.pdu();
        return pdu != null && pdu.protocol() == protocol;
    }

    private static boolean hasUnknownCriticalElement(Context context) {
        Pdu pdu = context.pdu();
        RanapMessage message = pdu == null ? null : pdu.ranap();
        return message != null
                && Stream.concat(
                                message.elements().protocolIes().stream(),
                                message.elements().protocolExtensions().stream())
                        .anyMatch(element ->
                                element.criticality() == Criticality.REJECT && RanapIe.byId(element.id()) == null);
    }

    static void value(String name, Source source) {
        ALL.add(name, source);
    }

    static void fact(String name, Predicate<Context> holds) {
        ALL.add(name, context -> holds.test(context) ? YES : null);
    }
}
