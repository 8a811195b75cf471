package org.baton.simulator.trace;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.MapCodec;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.Extensions;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RelocationType;
import org.baton.ranap.SourceToTargetContainer;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.OptionalPart;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;

/** A handover with a key in every place that can hold one. Each key is one octet repeated, so a part of it shows. */
final class Samples {
    static final int BSS = 1;
    static final int ANCHOR = 2;
    static final int RELAY = 3;
    static final int RNS = 4;
    static final Octets KC = Octets.fromHex("e1".repeat(8));
    static final Octets KC128 = Octets.fromHex("e2".repeat(16));
    static final Octets CK = Octets.fromHex("e3".repeat(16));
    static final Octets IK = Octets.fromHex("e4".repeat(16));
    static final String PART_OF_A_KEY = "(?s).*(e1e1|e2e2|e3e3|e4e4).*";

    static final SourceToTargetContainer CONTAINER = new SourceToTargetContainer(
            Octets.of(1, 2, 3),
            1,
            RelocationType.values()[1],
            0,
            IK,
            1,
            CK,
            1,
            null,
            null,
            7,
            List.of(),
            Extensions.NONE);
    static final EncryptionInformation CIPHERING = new EncryptionInformation(List.of(1), CK);
    static final IntegrityProtectionInformation INTEGRITY = new IntegrityProtectionInformation(List.of(0), IK);
    static final SccpAddress MSC = SccpAddress.ofGlobalTitle("4912", SccpAddress.SSN_MSC);

    private Samples() {}

    static Octets handoverRequired() {
        return BssapCodec.encode(Bssmap.builder(MessageType.HANDOVER_REQUIRED)
                .add(Ie.CAUSE, org.baton.bssmap.Cause.BETTER_CELL)
                .build());
    }

    static Octets handoverRequest() {
        return BssapCodec.encode(Bssmap.builder(MessageType.HANDOVER_REQUEST)
                .add(Ie.ENCRYPTION_INFORMATION, new org.baton.bssmap.EncryptionInformation(0x0A, KC))
                .add(Ie.CELL_IDENTIFIER, new CellIdentifier.Cgi(Plmn.parse("001-01"), 23, 42))
                .add(Ie.CAUSE, org.baton.bssmap.Cause.BETTER_CELL)
                .add(Ie.SOURCE_TO_TARGET_RNC_UMTS, RanapIe.SOURCE_TO_TARGET_CONTAINER.encode(CONTAINER))
                .add(Ie.KC128, KC128)
                .build());
    }

    static Octets relocationRequest() {
        return RanapCodec.encode(RanapMessage.builder(org.baton.ranap.MessageType.RELOCATION_REQUEST)
                .add(RanapIe.CAUSE, new org.baton.ranap.Cause(43))
                .add(RanapIe.SOURCE_TO_TARGET_CONTAINER, CONTAINER)
                .add(RanapIe.ENCRYPTION_INFORMATION, CIPHERING)
                .add(RanapIe.INTEGRITY_PROTECTION_INFORMATION, INTEGRITY)
                .build());
    }

    static Octets prepareHandover(int version) {
        Parameters parameters = Parameters.builder()
                .put(Parameter.AN_APDU, new AccessSignal(AccessProtocol.BSSAP, handoverRequest()))
                .put(Parameter.IMSI, "001010000000001")
                .put(Parameter.ENCRYPTION_INFO, RanapIe.ENCRYPTION_INFORMATION.encode(CIPHERING))
                .put(Parameter.INTEGRITY_PROTECTION_INFO, RanapIe.INTEGRITY_PROTECTION_INFORMATION.encode(INTEGRITY))
                .build();
        Octets argument = MapCodec.encodeArgument(Operation.PREPARE_HANDOVER, version, parameters);
        return TcapCodec.encode(new TcapMessage.Begin(
                Octets.of(1),
                DialoguePortion.Request.of(ApplicationContext.handoverControl(version)),
                List.of(Component.invoke(1, Operation.PREPARE_HANDOVER.code(), argument))));
    }

    static Transfer sccp(int from, int to, SccpMessage message) {
        return new Transfer(from, to, Transfer.SCCP, 0, SccpCodec.encode(message));
    }

    static Transfer udt(int from, int to, TcapMessage message) {
        return sccp(from, to, new SccpMessage.Udt(1, MSC, MSC, TcapCodec.encode(message)));
    }

    static List<Transfer> xudts(Octets data, int size) {
        List<Transfer> segments = new ArrayList<>();
        for (int at = 0; at < data.length(); at += size) {
            int remaining = (data.length() - at - 1) / size;
            Octets segmentation = Octets.of((at == 0 ? 0x80 : 0) | remaining, 9, 0, 0);
            OptionalPart optional =
                    OptionalPart.of(new OptionalPart.Parameter(OptionalPart.SEGMENTATION, segmentation));
            Octets part = data.slice(at, Math.min(at + size, data.length()));
            segments.add(sccp(ANCHOR, RELAY, new SccpMessage.Xudt(1, 15, MSC, MSC, part, optional)));
        }
        return segments;
    }

    static List<Transfer> dt1s(Octets data, int size) {
        List<Transfer> segments = new ArrayList<>();
        for (int at = 0; at < data.length(); at += size) {
            int end = Math.min(at + size, data.length());
            segments.add(sccp(RELAY, RNS, new SccpMessage.Dt1(40, end < data.length(), data.slice(at, end))));
        }
        return segments;
    }

    /** A GSM to UMTS handover that finds no handover number. */
    static List<Transfer> failedHandover() {
        List<Transfer> all = new ArrayList<>();
        all.add(sccp(BSS, ANCHOR, new SccpMessage.Dt1(20, false, handoverRequired())));
        all.addAll(xudts(prepareHandover(3), 100));
        SccpAddress rns = SccpAddress.ofPointCode(RNS, SccpAddress.SSN_RANAP);
        all.add(sccp(RELAY, RNS, new SccpMessage.Cr(30, 2, rns, OptionalPart.NONE)));
        all.add(sccp(RNS, RELAY, new SccpMessage.Cc(30, 40, 2, OptionalPart.NONE)));
        all.addAll(dt1s(relocationRequest(), 50));
        all.add(udt(RELAY, ANCHOR, new TcapMessage.End(Octets.of(1), null, List.of(Component.error(1, 25)))));
        all.add(sccp(RNS, RELAY, new SccpMessage.Rlsd(30, 40, 3, OptionalPart.NONE)));
        return all;
    }

    static List<Message> dissect(List<Transfer> transfers) {
        Dissector dissector = new Dissector();
        List<Message> messages = new ArrayList<>();
        for (int i = 0; i < transfers.size(); i++) {
            messages.add(dissector.accept(Instant.EPOCH.plusNanos(i * 1_500_000L), transfers.get(i)));
        }
        return messages.stream().filter(Objects::nonNull).toList();
    }
}
