package org.baton.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.map.tcap.TcapCodec;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;
import org.baton.sigtran.isup.MessageType;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;
import org.baton.simulator.Observation;
import org.baton.simulator.Signal;

/** Watches from the peers' side what the cluster gives out, and notes whatever it gives twice. */
final class Given {
    final List<String> twice = new ArrayList<>();

    /** How many of each kind were given. */
    final Map<String, Integer> counts = new HashMap<>();

    private final Set<String> out = new HashSet<>();
    private final Map<String, String> dialogues = new HashMap<>();

    /** The pools are so large that within one test no handover number or endpoint is due to come round again. */
    void onMessage(Observation message) {
        if (message.sent()) {
            return;
        }
        give("handover number", message.parameters().get(Parameter.HANDOVER_NUMBER));
        if (message.parameters().has(Parameter.RELOCATION_NUMBER_LIST)) {
            message.parameters()
                    .get(Parameter.RELOCATION_NUMBER_LIST)
                    .forEach(each -> give("handover number", each.handoverNumber()));
        }
        for (Signal signal : message.signals()) {
            if (message.node().equals("bss")
                    && signal instanceof Signal.A a
                    && a.name().equals("HANDOVER REQUEST")) {
                give("endpoint", a.get(Ie.AOIP_ADDRESS));
            }
        }
    }

    void onTransfer(Transfer transfer) {
        boolean fromCluster = List.of(200, 211, 212).contains(transfer.opc());
        if (transfer.service() == Transfer.ISUP) {
            IsupMessage message = IsupCodec.decode(transfer.data());
            if (message instanceof IsupMessage.Iam && fromCluster) {
                give("circuit", message.cic());
            } else if (message instanceof IsupMessage.Rel
                    || message.equals(new IsupMessage.Signal(message.cic(), MessageType.RSC))) {
                out.remove("circuit " + message.cic());
            }
            return;
        }
        SccpMessage message = SccpCodec.decode(transfer.data());
        if (message instanceof SccpMessage.Rlsd released) {
            out.remove("reference " + (fromCluster ? released.source() : released.destination()));
        } else if (fromCluster && message instanceof SccpMessage.Cr request) {
            give("reference", request.source());
        } else if (fromCluster && message instanceof SccpMessage.Cc confirm) {
            give("reference", confirm.source());
        } else if (fromCluster
                && message instanceof SccpMessage.Udt udt
                && udt.called().ssn() == SccpAddress.SSN_MSC) {
            var ids = TcapCodec.salvage(udt.data());
            if (ids.originatingId() != null && ids.destinationId() != null) {
                String peers = ids.destinationId().hex();
                if (!peers.equals(dialogues.put(ids.originatingId().hex(), peers))) {
                    give("transaction id", ids.originatingId());
                }
            }
        }
    }

    private void give(String kind, Object value) {
        if (value != null) {
            counts.merge(kind, 1, Integer::sum);
            if (!out.add(kind + " " + value)) {
                twice.add(kind + " " + value);
            }
        }
    }
}
