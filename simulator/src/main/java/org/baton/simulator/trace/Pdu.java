package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Ie;
import org.baton.ranap.GeranRabFailedItem;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.jspecify.annotations.Nullable;

/**
 * A BSSAP or RANAP message, whether it travels on its own connection or in an an-APDU.
 *
 * @param name the specification's, or "DTAP"
 * @param nas the name of the layer 3 message in it, if there is one and it is known
 * @param cause its Cause element; for a RAB message, that of the first RAB that failed
 * @param octets keys included
 */
public record Pdu(
        Layer layer,
        String name,
        @Nullable String nas,
        @Nullable Cause cause,
        Octets octets) {
    /** Such as "HANDOVER REQUEST" or "DTAP (SETUP)". */
    public String label() {
        return nas == null ? name : name + " (" + nas + ")";
    }

    @Override
    public String toString() {
        return label();
    }

    /** @throws DecodeException unless the octets are one or more whole messages */
    static List<Pdu> allOf(Layer layer, Octets octets) {
        List<Pdu> pdus = new ArrayList<>();
        if (layer == Layer.BSSAP) {
            BssapCodec.decodeAll(octets).forEach(message -> pdus.add(of(message)));
        } else {
            RanapCodec.decodeAll(octets).forEach(message -> pdus.add(of(message)));
        }
        return pdus;
    }

    private static Pdu of(Bssap message) {
        Octets octets = BssapCodec.encode(message);
        if (message instanceof Dtap dtap) {
            return new Pdu(Layer.BSSAP, "DTAP", Nas.name(dtap.layer3()), null, octets);
        }
        Bssmap bssmap = (Bssmap) message;
        org.baton.bssmap.Cause cause = readable(() -> bssmap.elements().get(Ie.CAUSE));
        Octets initial = bssmap.messageType() == org.baton.bssmap.MessageType.COMPLETE_LAYER_3_INFORMATION
                ? bssmap.elements().get(Ie.LAYER_3_INFORMATION)
                : null;
        String nas = initial == null ? null : Nas.name(initial);
        return new Pdu(Layer.BSSAP, bssmap.name(), nas, cause == null ? null : Cause.of(cause), octets);
    }

    private static Pdu of(RanapMessage message) {
        org.baton.ranap.Cause cause = readable(() -> cause(message));
        Octets nas = readable(() -> message.elements().get(RanapIe.NAS_PDU));
        return new Pdu(
                Layer.RANAP,
                RanapTree.name(message),
                nas == null ? null : Nas.name(nas),
                cause == null ? null : Cause.of(cause),
                RanapCodec.encode(message));
    }

    private static org.baton.ranap.@Nullable Cause cause(RanapMessage message) {
        org.baton.ranap.Cause own = message.elements().get(RanapIe.CAUSE);
        if (own != null) {
            return own;
        }
        List<RabCauseItem> failed = message.elements().get(RanapIe.RAB_FAILED_LIST);
        if (failed != null && !failed.isEmpty()) {
            return failed.get(0).cause();
        }
        List<GeranRabFailedItem> geran = message.elements().get(RanapIe.GERAN_IU_MODE_RAB_FAILED_LIST);
        return geran == null || geran.isEmpty() ? null : geran.get(0).cause();
    }

    /** A message keeps its name though an element in it is malformed; its tree shows the fault. */
    private static <T> @Nullable T readable(Supplier<@Nullable T> element) {
        try {
            return element.get();
        } catch (DecodeException malformed) {
            return null;
        }
    }
}
