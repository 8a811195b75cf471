package org.baton.rules;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.baton.ranap.RanapIe;
import org.baton.ranap.TracePropagationParameters;
import org.baton.ranap.TracePropagationParameters.Depth;
import org.baton.ranap.TracePropagationParameters.Interface;
import org.jspecify.annotations.Nullable;

/**
 * Between the contents of MAP's TracePropagationList (TS 29.002 17.7.2) and what a trace message holds. Of the list,
 * only the part for the RNC has a counterpart.
 */
final class TracePropagation {
    private static final int REFERENCE = Tags.primitive(0);
    private static final int TYPE = Tags.primitive(1);
    private static final int REFERENCE_2 = Tags.primitive(2);
    private static final int SESSION = Tags.primitive(3);
    private static final int RNC_DEPTH = Tags.primitive(4);
    private static final int RNC_INTERFACES = Tags.primitive(5);

    private static final int GSM_REFERENCE_OCTETS = 2;
    private static final int UMTS_REFERENCE_OCTETS = 3;
    private static final int UNUSED_INTERFACE_BITS = 4;

    private TracePropagation() {}

    /** Null if the list orders no trace in the RNC. */
    static @Nullable Octets toRanap(Octets list) {
        Octets session = field(list, SESSION);
        Octets depth = field(list, RNC_DEPTH);
        if (session == null || depth == null || depth.length() != 1 || depth.get(0) >= Depth.values().length) {
            return null;
        }
        Octets bits = field(list, RNC_INTERFACES);
        List<Interface> interfaces = new ArrayList<>();
        for (Interface each : Interface.values()) {
            // MAP has one bit for Iu, and an MSC means its own.
            if (bits != null && bits.length() > 1 && (bits.get(1) & bit(each)) != 0 && each != Interface.IU_PS) {
                interfaces.add(each);
            }
        }
        int reference = new OctetReader("MAP traceRecordingSessionReference", session).u16();
        return new TracePropagationParameters(reference, Depth.values()[depth.get(0)], interfaces).encode();
    }

    /** The reference and the type come from the CN INVOKE TRACE that the parameters came in. */
    static Octets toMap(Octets value, Context context) {
        TracePropagationParameters parameters = TracePropagationParameters.decode(value);
        Octets reference = context.get(RanapIe.TRACE_REFERENCE);
        Octets type = context.get(RanapIe.TRACE_TYPE);
        boolean umts = reference != null && reference.length() == UMTS_REFERENCE_OCTETS;
        int bits = 0;
        for (Interface each : parameters.interfaces()) {
            bits |= bit(each);
        }
        return new BerWriter(32)
                .element(REFERENCE, umts ? null : reference)
                .element(TYPE, type == null ? null : BerWriter.signed(type.get(0)))
                .element(REFERENCE_2, umts ? reference : null)
                .element(SESSION, Octets.of(parameters.session() >> 8, parameters.session()))
                .integer(RNC_DEPTH, parameters.depth().ordinal())
                .element(RNC_INTERFACES, bits == 0 ? null : Octets.of(UNUSED_INTERFACE_BITS, bits))
                .toOctets();
    }

    /** That of the trace which the list orders in a radio node; null if it is only for the MSC. */
    static @Nullable Octets reference(Octets list) {
        Octets umts = umtsReference(list);
        Octets gsm = field(list, REFERENCE);
        if (umts != null || gsm == null || (field(list, TYPE) == null && field(list, RNC_DEPTH) == null)) {
            return umts;
        }
        return gsm.length() == 1 ? Octets.of(0).concat(gsm) : gsm.length() == GSM_REFERENCE_OCTETS ? gsm : null;
    }

    /** The reference of three octets, for which BSSMAP has no room. */
    static @Nullable Octets umtsReference(Octets list) {
        Octets reference = field(list, RNC_DEPTH) == null ? null : field(list, REFERENCE_2);
        return reference != null && reference.length() == UMTS_REFERENCE_OCTETS ? reference : null;
    }

    static @Nullable Octets type(Octets list) {
        Octets type = field(list, TYPE);
        return type == null || type.isEmpty() ? null : type.slice(type.length() - 1);
    }

    /** In RNC-InterfaceList. */
    private static int bit(Interface traced) {
        return switch (traced) {
            case IU_CS, IU_PS -> 0x80;
            case IUR -> 0x40;
            case IUB -> 0x20;
            case UU -> 0x10;
        };
    }

    private static @Nullable Octets field(Octets list, int tag) {
        BerReader fields = new BerReader("MAP tracePropagationList", list);
        while (fields.hasNext() && fields.peek() != tag) {
            fields.skip();
        }
        return fields.optional(tag);
    }
}
