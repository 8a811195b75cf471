package org.baton.rules;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.ranap.GeranRabFailedItem;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/** The causes of both protocols, as numbers. */
public final class Causes {
    private Causes() {}

    /** The message's cause, or that of its first failed RAB. Null if it has none. */
    public static @Nullable Integer of(Pdu pdu) {
        org.baton.bssmap.Cause bssmap = pdu.get(Ie.CAUSE);
        if (bssmap != null) {
            return bssmap.value();
        }
        org.baton.ranap.Cause ranap = pdu.get(RanapIe.CAUSE);
        if (ranap != null) {
            return ranap.value();
        }
        List<GeranRabFailedItem> geran = pdu.get(RanapIe.GERAN_IU_MODE_RAB_FAILED_LIST);
        if (geran != null) {
            return geran.get(0).cause().value();
        }
        List<RabCauseItem> rabs = pdu.get(RanapIe.RAB_FAILED_LIST);
        rabs = rabs != null ? rabs : pdu.get(RanapIe.RAB_RELEASE_LIST);
        rabs = rabs != null ? rabs : pdu.get(RanapIe.RAB_RELEASE_FAILED_LIST);
        return rabs == null ? null : rabs.get(0).cause().value();
    }

    /** Whether a radio node turned a request down only because a handover is under way (TS 23.009 12.8). */
    public static boolean isRelocationTriggered(Signal refusal) {
        return has(refusal, org.baton.bssmap.Cause.RELOCATION_TRIGGERED, org.baton.ranap.Cause.RELOCATION_TRIGGERED);
    }

    /** Whether a handover is to provide what an assignment asked for (TS 23.009 14). */
    public static boolean isDirectedRetry(Signal signal) {
        return has(signal, org.baton.bssmap.Cause.DIRECTED_RETRY, org.baton.ranap.Cause.DIRECTED_RETRY);
    }

    private static boolean has(Signal signal, org.baton.bssmap.Cause bssmap, org.baton.ranap.Cause ranap) {
        try {
            int wanted = signal.pdu().protocol() == AccessProtocol.BSSAP ? bssmap.value() : ranap.value();
            return Integer.valueOf(wanted).equals(of(signal.pdu()));
        } catch (DecodeException unreadable) {
            return false;
        }
    }

    public static String name(AccessProtocol protocol, int value) {
        return protocol == AccessProtocol.BSSAP
                ? new org.baton.bssmap.Cause(value).name()
                : new org.baton.ranap.Cause(value).name();
    }

    /**
     * Reads a name in any letter case, a decimal number, or a hexadecimal one with 0x.
     *
     * @throws IllegalArgumentException naming the nearest cause, if the protocol has no such one
     */
    public static int parse(AccessProtocol protocol, String text) {
        String word = text.strip();
        boolean bssap = protocol == AccessProtocol.BSSAP;
        String layer = bssap ? "BSSMAP" : "RANAP";
        boolean hex = word.matches("0[xX]\\p{XDigit}{1,7}");
        if (hex || word.matches("\\d{1,9}")) {
            int value = hex ? Integer.parseInt(word.substring(2), 16) : Integer.parseInt(word);
            try {
                name(protocol, value);
                return value;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(word + " is outside the causes of " + layer, e);
            }
        }
        org.baton.bssmap.Cause bssmap = bssap ? org.baton.bssmap.Cause.byName(word) : null;
        org.baton.ranap.Cause ranap =
                bssap ? null : org.baton.ranap.Cause.byName(word.replaceAll("(?i)^o ?(and|&) ?m", "om"));
        if (bssmap != null) {
            return bssmap.value();
        }
        if (ranap != null) {
            return ranap.value();
        }
        List<String> names = bssap
                ? org.baton.bssmap.Cause.all().stream()
                        .map(org.baton.bssmap.Cause::name)
                        .toList()
                : org.baton.ranap.Cause.all().stream()
                        .map(org.baton.ranap.Cause::name)
                        .toList();
        throw Names.unknown(layer + " cause", word, names);
    }
}
