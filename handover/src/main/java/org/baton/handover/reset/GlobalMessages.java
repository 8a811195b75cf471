package org.baton.handover.reset;

import org.baton.base.Octets;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.handover.Area;
import org.baton.handover.Network.Side;
import org.baton.map.AccessProtocol;
import org.baton.ranap.CnDomain;
import org.baton.ranap.GlobalRncId;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;

/** The connectionless messages that the gateway itself sends: as the MSC to a node, or as that node to the core. */
final class GlobalMessages {
    private GlobalMessages() {}

    static Octets reset(Relation to) {
        if (to.node().protocol() == AccessProtocol.BSSAP) {
            return BssapCodec.encode(Bssmap.builder(MessageType.RESET)
                    .add(Ie.CAUSE, org.baton.bssmap.Cause.EQUIPMENT_FAILURE)
                    .build());
        }
        return RanapCodec.encode(ranap(org.baton.ranap.MessageType.RESET, to)
                .add(RanapIe.CAUSE, org.baton.ranap.Cause.OM_INTERVENTION)
                .build());
    }

    static Octets resetAcknowledge(Relation to) {
        return to.node().protocol() == AccessProtocol.BSSAP
                ? BssapCodec.encode(
                        Bssmap.builder(MessageType.RESET_ACKNOWLEDGE).build())
                : RanapCodec.encode(
                        ranap(org.baton.ranap.MessageType.RESET_ACKNOWLEDGE, to).build());
    }

    /** An RNC names itself, and the core network does not (TS 25.413 8.26.2). */
    static MessageBuilder ranap(org.baton.ranap.MessageType type, Relation to) {
        MessageBuilder builder = RanapMessage.builder(type).add(RanapIe.CN_DOMAIN_INDICATOR, CnDomain.CS);
        for (Area area : to.node().areas()) {
            Integer rnc = area.rnc();
            if (to.side() == Side.CORE && rnc != null) {
                return builder.add(RanapIe.GLOBAL_RNC_ID, new GlobalRncId(area.plmn(), rnc & 0xFFF))
                        .addIfPresent(RanapIe.EXTENDED_RNC_ID, rnc > 0xFFF ? rnc : null);
            }
        }
        return builder;
    }
}
