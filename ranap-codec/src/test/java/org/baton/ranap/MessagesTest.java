package org.baton.ranap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final ProtocolIe STRANGER = new ProtocolIe(9999, Criticality.NOTIFY, Octets.of(0xAA));
    private static final RanapMessage RELEASE = RanapMessage.builder(MessageType.IU_RELEASE_COMMAND)
            .add(RanapIe.CAUSE, Cause.NORMAL_RELEASE)
            .build();

    @Test
    void theLayoutDecidesListOrderAndCriticality() {
        Elements elements = RanapMessage.builder(MessageType.RESET)
                .add(STRANGER)
                .add(RanapIe.EXTENDED_RNC_ID, 4096)
                .add(RanapIe.CN_DOMAIN_INDICATOR, CnDomain.PS)
                .add(RanapIe.CAUSE, Cause.OM_INTERVENTION)
                .add(RanapIe.CN_DOMAIN_INDICATOR, CnDomain.CS)
                .addIfPresent(RanapIe.GLOBAL_RNC_ID, null)
                .build()
                .elements();

        assertThat(elements.protocolIes())
                .containsExactly(
                        new ProtocolIe(4, Criticality.IGNORE, Octets.of(0x40)),
                        new ProtocolIe(3, Criticality.REJECT, Octets.of(0)),
                        STRANGER);
        assertThat(elements.protocolExtensions())
                .containsExactly(new ProtocolIe(171, Criticality.REJECT, Octets.of(0, 0)));
    }

    @Test
    void anElementWithNoPlaceIsRefused() {
        assertThatThrownBy(() -> RELEASE.toBuilder().add(RanapIe.SAPI, Sapi.SAPI_0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("IU RELEASE COMMAND has no place for element 59");
    }

    @Test
    void changesMakeCopies() {
        Elements original = RELEASE.elements();
        Elements changed = original.with(RanapIe.CAUSE, Cause.DIRECTED_RETRY).with(RanapIe.END_OF_CSFB, Octets.of(0));

        assertThat(original.get(RanapIe.CAUSE)).isEqualTo(Cause.NORMAL_RELEASE);
        assertThat(changed.get(RanapIe.CAUSE)).isEqualTo(Cause.DIRECTED_RETRY);
        assertThat(changed.protocolExtensions()).extracting(ProtocolIe::id).containsExactly(252);
        assertThat(changed.without(RanapIe.CAUSE).protocolIes()).isEmpty();
        assertThat(changed.without(RanapIe.END_OF_CSFB).with(RanapIe.CAUSE, Cause.NORMAL_RELEASE))
                .isEqualTo(original);
    }

    @Test
    void aMissingOrMalformedElementFailsOnlyWhenItIsRead() {
        var missing =
                (IuReleaseCommand) RELEASE.toBuilder().remove(RanapIe.CAUSE).build();
        Octets pdu = RanapCodec.encode(
                RELEASE.toBuilder().addRaw(RanapIe.CAUSE.id(), Octets.of(0x70)).build());
        var malformed = (IuReleaseCommand) RanapCodec.decode(pdu);

        assertThat(missing.missingElement()).isEqualTo(RanapIe.CAUSE);
        assertThatThrownBy(missing::cause)
                .isInstanceOf(DecodeException.class)
                .hasMessage("RANAP IU RELEASE COMMAND at offset 0: Cause is missing");
        assertThatThrownBy(malformed::cause)
                .isInstanceOf(DecodeException.class)
                .hasMessage("RANAP Cause at offset 1: 7 is outside 0..5");
    }

    @Test
    void pdusMayStandBackToBack() {
        RanapMessage trace = new RandomValues(1).message(MessageType.CN_INVOKE_TRACE);
        Octets both = RanapCodec.encode(RELEASE).concat(RanapCodec.encode(trace));

        assertThat(RanapCodec.decodeAll(both)).containsExactly(RELEASE, trace);
        assertThatThrownBy(() -> RanapCodec.decode(both)).isInstanceOf(DecodeException.class);
        assertThatThrownBy(() -> RanapCodec.decodeAll(both.concat(Octets.of(0))))
                .isInstanceOf(DecodeException.class);
        assertThatThrownBy(() -> RanapCodec.decodeAll(Octets.EMPTY)).isInstanceOf(DecodeException.class);
    }

    @Test
    void aProcedureOfALaterReleasePassesThrough() {
        // One unknown element, then the second of two extension additions.
        Octets pdu = Octets.fromHex("20c8800c" + "800001" + "270f8001aa" + "028001bb");
        RanapMessage message = RanapCodec.decode(pdu);

        assertThat(message.type()).isNull();
        assertThat(message.kind()).isEqualTo(PduKind.SUCCESSFUL);
        assertThat(message.procedureCode()).isEqualTo(200);
        assertThat(message.criticality()).isEqualTo(Criticality.NOTIFY);
        assertThat(message.elements().protocolIes()).containsExactly(STRANGER);
        assertThat(RanapCodec.encode(message.toBuilder().build())).isEqualTo(pdu);
    }

    @Test
    void aPrivateMessageStaysUnopened() {
        Octets pdu = Octets.fromHex("00194002abcd");

        assertThat(RanapCodec.decode(pdu)).isEqualTo(new PrivateMessage(Criticality.IGNORE, Octets.of(0xAB, 0xCD)));
        assertThat(RanapCodec.encode(RanapCodec.decode(pdu))).isEqualTo(pdu);
    }

    @Test
    void keysAreNeverShown() {
        Octets key = Octets.fromHex("5ec2e7aa".repeat(4));
        var container = new SourceToTargetContainer(
                key, 1, RelocationType.UE_INVOLVED, 0, key, 1, key, 1, null, null, 1, List.of(), Extensions.NONE);
        var request = (RelocationRequest) RanapMessage.builder(MessageType.RELOCATION_REQUEST)
                .add(RanapIe.INTEGRITY_PROTECTION_INFORMATION, new IntegrityProtectionInformation(List.of(0), key))
                .add(RanapIe.ENCRYPTION_INFORMATION, new EncryptionInformation(List.of(1), key))
                .add(RanapIe.SOURCE_TO_TARGET_CONTAINER, container)
                .add(new ProtocolIe(9999, Criticality.IGNORE, key))
                .addExtension(new ProtocolIe(224, Criticality.IGNORE, key))
                .build();

        assertThat(List.of(
                                request,
                                request.container(),
                                request.encryptionInformation(),
                                request.integrityProtectionInformation())
                        .toString())
                .contains("EncryptionInformation")
                .doesNotContain("5ec2e7");
    }

    @Test
    void namesFollowTheSpecification() {
        assertThat(MessageType.RELOCATION_REQUEST.specName()).isEqualTo("RELOCATION REQUEST");
        assertThat(MessageType.MBMS_CN_DE_REGISTRATION_REQUEST.specName()).isEqualTo("MBMS CN DE-REGISTRATION REQUEST");
        assertThat(RanapIe.byId(16).name()).isEqualTo("NAS-PDU");
        assertThat(RanapIe.byId(-1)).isNull();
    }
}
