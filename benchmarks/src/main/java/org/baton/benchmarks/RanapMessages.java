package org.baton.benchmarks;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.TextFile;
import org.baton.ranap.AllocationOrRetentionPriority;
import org.baton.ranap.Cause;
import org.baton.ranap.CnDomain;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.ErrorRatio;
import org.baton.ranap.Imsi;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.IuTransportAssociation;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.MessageType;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RelocationType;
import org.baton.ranap.Sapi;
import org.baton.ranap.SduFormat;
import org.baton.ranap.SduParameters;
import org.baton.ranap.SduParameters.DeliveryOfErroneousSdu;
import org.baton.ranap.SourceToTargetContainer;
import org.baton.ranap.TransportLayerAddress;
import org.baton.ranap.TransportLayerInformation;
import org.baton.ranap.UserPlaneInformation;

/** The four kinds of message on which the codecs are compared. */
final class RanapMessages {
    private RanapMessages() {}

    /** The first column of each line that begins with hex. */
    static List<Octets> read(Path file) {
        List<Octets> found = TextFile.read(file)
                .lines()
                .map(line -> line.strip().split("[\\s,;]")[0])
                .filter(first -> first.matches("(\\p{XDigit}{2})++"))
                .map(Octets::fromHex)
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException(file + " has no line that begins with a message in hex");
        }
        return found;
    }

    static List<Octets> own() {
        RabParameters amr = amr();
        UserPlaneInformation plane = new UserPlaneInformation(UserPlaneInformation.Mode.SUPPORT, 1);
        TransportLayerAddress address = TransportLayerAddress.of(InetAddress.getLoopbackAddress());
        IuTransportAssociation port = new IuTransportAssociation.BindingId(16_384 << 16);
        Octets key = Octets.wrap(new byte[16]);
        Octets rrc = Octets.wrap(new byte[64]);
        List<MessageBuilder> messages = List.of(
                RanapMessage.builder(MessageType.IU_RELEASE_COMMAND).add(RanapIe.CAUSE, Cause.NORMAL_RELEASE),
                RanapMessage.builder(MessageType.DIRECT_TRANSFER)
                        .add(RanapIe.NAS_PDU, Octets.of(0x83, 0x2D, 0x08, 0x02, 0xE0, 0x90))
                        .add(RanapIe.SAPI, Sapi.SAPI_0),
                RanapMessage.builder(MessageType.RAB_ASSIGNMENT_REQUEST)
                        .add(
                                RanapIe.RAB_SETUP_OR_MODIFY_LIST,
                                List.of(new RabSetupOrModifyItem(
                                        1, 6, amr, plane, new TransportLayerInformation(address, port), null))),
                RanapMessage.builder(MessageType.RELOCATION_REQUEST)
                        .add(RanapIe.PERMANENT_NAS_UE_ID, new Imsi("001010000000001"))
                        .add(RanapIe.CAUSE, Cause.TIME_CRITICAL_RELOCATION)
                        .add(RanapIe.CN_DOMAIN_INDICATOR, CnDomain.CS)
                        .add(
                                RanapIe.SOURCE_TO_TARGET_CONTAINER,
                                new SourceToTargetContainer(rrc, 1, RelocationType.UE_INVOLVED, 22 << 16 | 1))
                        .add(
                                RanapIe.RAB_SETUP_LIST_RELOC_REQ,
                                List.of(new RabSetupItem(1, 6, amr, plane, address, port, null)))
                        .add(
                                RanapIe.INTEGRITY_PROTECTION_INFORMATION,
                                new IntegrityProtectionInformation(List.of(0, 1), key))
                        .add(RanapIe.ENCRYPTION_INFORMATION, new EncryptionInformation(List.of(1, 0), key))
                        .add(RanapIe.IU_SIG_CON_ID, 1 << 23));
        return messages.stream().map(each -> RanapCodec.encode(each.build())).toList();
    }

    /** AMR 12.2 with SID and silence (TS 26.102 6.2). */
    private static RabParameters amr() {
        DeliveryOfErroneousSdu unchecked = DeliveryOfErroneousSdu.NO_ERROR_DETECTION_CONSIDERATION;
        List<SduParameters> subflows = List.of(
                new SduParameters(
                        new ErrorRatio(7, 3), new ErrorRatio(1, 6), DeliveryOfErroneousSdu.YES, formats(81, 39, 0)),
                new SduParameters(null, new ErrorRatio(1, 3), unchecked, formats(103, 0, 0)),
                new SduParameters(null, new ErrorRatio(5, 3), unchecked, formats(60, 0, 0)));
        return RabParameters.symmetric(
                        RabParameters.TrafficClass.CONVERSATIONAL,
                        12_200,
                        12_200,
                        244,
                        subflows,
                        80,
                        RabParameters.SourceStatistics.SPEECH)
                .withPriority(new AllocationOrRetentionPriority(15, false, true, false));
    }

    private static List<SduFormat> formats(int... bits) {
        return Arrays.stream(bits).mapToObj(SduFormat::new).toList();
    }
}
