package org.baton.gateway.decode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Cause;
import org.baton.bssmap.EncryptionInformation;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.IsdnAddress;
import org.baton.map.MapCodec;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.ranap.Imsi;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.pcap.PcapWriter;
import org.baton.sigtran.sccp.OptionalPart;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;

/** Writes the steps of GSM to UMTS handovers as a capture. A call's number is also its references and transaction ids. */
final class Capture {
    static final int BSS = 1;
    static final int ANCHOR = 2;
    static final int RELAY = 3;
    static final int RNS = 4;
    private static final SccpAddress MSC = SccpAddress.ofGlobalTitle("4912", SccpAddress.SSN_MSC);

    private final List<Transfer> transfers = new ArrayList<>();

    /** The relay's point code towards the RNS. */
    private int relayOnIu = RELAY;

    Capture relayOnIu(int pointCode) {
        relayOnIu = pointCode;
        return this;
    }

    Capture required(int call, Cause cause) {
        return sccp(BSS, ANCHOR, new SccpMessage.Dt1(call, false, bssmap(MessageType.HANDOVER_REQUIRED, cause)));
    }

    Capture prepare(int call, int version, Cause cause) {
        Octets request = BssapCodec.encode(Bssmap.builder(MessageType.HANDOVER_REQUEST)
                .add(Ie.ENCRYPTION_INFORMATION, new EncryptionInformation(2, Octets.fromHex("e1".repeat(8))))
                .add(Ie.CAUSE, cause)
                .add(Ie.IMSI, imsi(call))
                .build());
        Octets argument = MapCodec.encodeArgument(Operation.PREPARE_HANDOVER, version, carrying(request));
        DialoguePortion context = DialoguePortion.Request.of(ApplicationContext.handoverControl(version));
        return tcap(
                ANCHOR, new TcapMessage.Begin(Octets.of(call), context, List.of(Component.invoke(1, 68, argument))));
    }

    Capture refuseVersion(int call) {
        DialoguePortion refusal = DialoguePortion.Response.contextNotSupported(ApplicationContext.handoverControl(2));
        return tcap(RELAY, TcapMessage.Abort.byUser(Octets.of(call), refusal));
    }

    Capture request(int call, int cause) {
        Octets request = RanapCodec.encode(RanapMessage.builder(org.baton.ranap.MessageType.RELOCATION_REQUEST)
                .add(RanapIe.PERMANENT_NAS_UE_ID, new Imsi(imsi(call)))
                .add(RanapIe.CAUSE, new org.baton.ranap.Cause(cause))
                .build());
        OptionalPart data = OptionalPart.of(new OptionalPart.Parameter(OptionalPart.DATA, request));
        sccp(relayOnIu, RNS, new SccpMessage.Cr(call, 2, SccpAddress.ofPointCode(RNS, SccpAddress.SSN_RANAP), data));
        return sccp(RNS, relayOnIu, new SccpMessage.Cc(call, call, 2, OptionalPart.NONE));
    }

    Capture fail(int call, int fromRns, Cause toAnchor) {
        Octets failure = RanapCodec.encode(RanapMessage.builder(org.baton.ranap.MessageType.RELOCATION_FAILURE)
                .add(RanapIe.CAUSE, new org.baton.ranap.Cause(fromRns))
                .build());
        sccp(RNS, relayOnIu, new SccpMessage.Dt1(call, false, failure));
        return result(call, carrying(bssmap(MessageType.HANDOVER_FAILURE, toAnchor)));
    }

    Capture complete(int call) {
        Octets acknowledge = BssapCodec.encode(
                Bssmap.builder(MessageType.HANDOVER_REQUEST_ACKNOWLEDGE).build());
        result(call, carrying(acknowledge).with(Parameter.HANDOVER_NUMBER, IsdnAddress.international("491200" + call)));
        Octets iam = IsupCodec.encode(new IsupMessage.Iam(call, 0, 4, "491200" + call));
        transfers.add(new Transfer(ANCHOR, RELAY, Transfer.ISUP, 0, iam));
        Octets complete =
                BssapCodec.encode(Bssmap.builder(MessageType.HANDOVER_COMPLETE).build());
        Octets argument = MapCodec.encodeArgument(Operation.SEND_END_SIGNAL, 3, carrying(complete));
        return next(call, Component.invoke(1, 29, argument));
    }

    Path writeTo(Path file) throws IOException {
        try (PcapWriter writer = new PcapWriter(Files.newOutputStream(file))) {
            for (int i = 0; i < transfers.size(); i++) {
                writer.write(Instant.EPOCH.plusMillis(i), transfers.get(i));
            }
        }
        return file;
    }

    static String imsi(int call) {
        return "00101000000000" + call;
    }

    private Capture result(int call, Parameters parameters) {
        return next(call, Component.result(1, 68, MapCodec.encodeResult(Operation.PREPARE_HANDOVER, 3, parameters)));
    }

    private Capture next(int call, Component component) {
        return tcap(RELAY, new TcapMessage.Continue(Octets.of(call), Octets.of(call), null, List.of(component)));
    }

    private static Parameters carrying(Octets bssap) {
        return Parameters.EMPTY.with(Parameter.AN_APDU, new AccessSignal(AccessProtocol.BSSAP, bssap));
    }

    private static Octets bssmap(MessageType type, Cause cause) {
        return BssapCodec.encode(Bssmap.builder(type).add(Ie.CAUSE, cause).build());
    }

    private Capture tcap(int from, TcapMessage message) {
        return sccp(from, ANCHOR + RELAY - from, new SccpMessage.Udt(1, MSC, MSC, TcapCodec.encode(message)));
    }

    private Capture sccp(int from, int to, SccpMessage message) {
        transfers.add(new Transfer(from, to, Transfer.SCCP, 0, SccpCodec.encode(message)));
        return this;
    }
}
