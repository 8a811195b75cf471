package org.baton.bssmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
    private static final String KC = "a1b2c3d4e5f60718";
    private static final CellIdentifier SERVING = new CellIdentifier.LacCi(1, 2);
    private static final CellIdentifier TARGET = new CellIdentifier.Rnc(3);

    private static final Bssmap REQUEST = Bssmap.builder(MessageType.HANDOVER_REQUEST)
            .add(Ie.CAUSE, Cause.BETTER_CELL)
            .add(Ie.CELL_IDENTIFIER, SERVING)
            .add(Ie.CELL_IDENTIFIER, TARGET)
            .add(Ie.PRIORITY, new Priority(5, false, true, false))
            .add(Ie.CLASSMARK_2, Octets.fromHex("5319a2"))
            .add(Ie.ENCRYPTION_INFORMATION, new EncryptionInformation(0x0A, Octets.fromHex(KC)))
            .add(Ie.CHANNEL_TYPE, new ChannelType.Speech(ChannelType.FULL_RATE, List.of(SpeechVersion.EFR)))
            .addIfPresent(Ie.IMSI, null)
            .build();

    @Test
    void theBuilderWritesWireOrderWithPriorityBetweenTheTwoCells() {
        assertThat(BssapCodec.encode(REQUEST).hex())
                .isEqualTo("0028" + "10" + "0b03010811" + "0a090a" + KC + "12035319a2" + "05050100010002" + "060116"
                        + "0503090003" + "04010c");
    }

    @Test
    void aHandoverRequestHasTwoCellsAndNeedsNoChosenAlgorithm() {
        HandoverRequest request = (HandoverRequest) BssapCodec.decode(BssapCodec.encode(REQUEST));

        assertThat(request.servingCell()).isEqualTo(SERVING);
        assertThat(request.targetCell()).isEqualTo(TARGET);
        assertThat(request.cause()).isEqualTo(Cause.BETTER_CELL);
        assertThat(request.chosenEncryptionAlgorithm()).isNull();
        assertThat(request.missing()).isEmpty();
    }

    @Test
    void missingListsEachEmptyMandatorySlot() {
        Bssmap oneCell = REQUEST.without(Ie.CELL_IDENTIFIER).with(Ie.CELL_IDENTIFIER, SERVING);

        assertThat(oneCell.missing()).containsExactly(Ie.CELL_IDENTIFIER);
        assertThatThrownBy(((HandoverRequest) oneCell)::targetCell)
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining("Cell Identifier number 2 is missing");
        assertThat(new HandoverRequest(Elements.EMPTY).missing())
                .containsExactly(
                        Ie.CHANNEL_TYPE,
                        Ie.ENCRYPTION_INFORMATION,
                        Ie.CELL_IDENTIFIER,
                        Ie.CELL_IDENTIFIER,
                        Ie.CLASSMARK_2);
        assertThat(REQUEST.without(Ie.CLASSMARK_2).with(Ie.CLASSMARK_1, 0x53).missing())
                .isEmpty();
    }

    @Test
    void withInsertsByTheLayoutAndLeavesUnknownElementsInPlace() {
        Bssmap assignment = bssmap("01" + "0b03030100" + "e00155" + "7f01000000");

        Bssmap changed = assignment
                .with(Ie.CIRCUIT_IDENTITY_CODE, new CircuitIdentityCode(33))
                .with(Ie.CALL_IDENTIFIER, 2);

        assertThat(changed).isEqualTo(bssmap("01" + "0b03030100" + "e00155" + "010021" + "7f02000000"));
    }

    @Test
    void theBuilderPutsElementsOutsideTheLayoutLast() {
        Bssmap clear = Bssmap.builder(MessageType.CLEAR_COMMAND)
                .add(new Element(0xE0, Octets.of(1)))
                .flag(Ie.CSFB_INDICATION)
                .add(Ie.CAUSE, Cause.CALL_CONTROL)
                .build();

        assertThat(clear).isEqualTo(bssmap("20" + "040109" + "8f" + "e00101"));
    }

    @Test
    void oneOccurrenceCanBeReplaced() {
        Elements elements = REQUEST.elements().with(Ie.CELL_IDENTIFIER, 1, new CellIdentifier.Ci(9));

        assertThat(elements.raw(0x05, 0)).isEqualTo(Octets.fromHex("0100010002"));
        assertThat(elements.raw(0x05, 1)).isEqualTo(Octets.fromHex("020009"));
        assertThat(elements.raw(0x05, 2)).isNull();
        assertThatIllegalArgumentException().isThrownBy(() -> elements.with(Ie.CELL_IDENTIFIER, 3, SERVING));
    }

    @ParameterizedTest
    @CsvSource({
        "obsolete Layer 3 Header Information, 53 07020600 0a0101, 07 0a",
        "unknown element, 22 e0020401 040101, e0 04",
        "unknown message, ee 040101, 04",
        "vendor fields in a container, 11 04010c 1a03020001 3a03fe09ff, 04 1a 3a",
        "two-octet trace reference, 36 2501 270405, 25 27",
        "two-octet length, 2b 440100 490002aabb, 44 49",
        "LCLS flag, 01 8c 0b03030100, 8c 0b",
        "Osmux flag in RESET, 30 040120 f0, 04 f0",
    })
    void findsEveryElementAndKeepsIt(String what, String body, String ids) {
        Bssmap message = bssmap(body);

        assertThat(message.elements().list())
                .as(what)
                .extracting(e -> Octets.of(e.id()).hex())
                .containsExactly(ids.split(" "));
        assertThat(BssapCodec.encode(message).slice(2).hex()).isEqualTo(body.replace(" ", ""));
    }

    @Test
    void aMalformedValueFailsOnlyWhenItIsRead() {
        HandoverRequired required = (HandoverRequired) bssmap("11 04010c 1b 1a010f");

        assertThat(required.cause()).isEqualTo(Cause.BETTER_CELL);
        assertThat(required.responseRequested()).isTrue();
        assertThatThrownBy(required::cells).isInstanceOf(DecodeException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "020121 | offset 0: discriminator 2 is neither BSSMAP nor DTAP",
                "0000 | offset 2: needs 1 octets, but 0 are left",
                "00ff21 | offset 2: needs 255 octets, but 1 are left",
                "0001210000 | offset 3: 2 octets follow the message",
                "00022204 | offset 4: Cause ends before its length",
                "0004220402010000 | offset 5: Cause needs 2 octets, but 1 are left",
                "00042b49ffff | offset 6: APDU needs 65535 octets, but 0 are left",
                "0003400100 | offset 4: Circuit Identity Code needs 2 octets, but 1 are left",
            })
    void aFaultNamesItsCauseAndPlace(String hex, String error) {
        assertThatThrownBy(() -> BssapCodec.decode(Octets.fromHex(hex)))
                .isInstanceOf(DecodeException.class)
                .hasMessage("BSSAP at " + error);
    }

    @Test
    void readsMessagesBackToBack() {
        assertThat(BssapCodec.decodeAll(Octets.fromHex("00011b" + "0183020904")))
                .containsExactly(new HandoverDetect(Elements.EMPTY), new Dtap(0x83, Octets.of(9, 4)));
        assertThat(new Dtap(0x83, Octets.EMPTY).sapi()).isEqualTo(3);
        assertThatThrownBy(() -> BssapCodec.decodeAll(Octets.fromHex("00011b00")))
                .isInstanceOf(DecodeException.class);
        assertThatThrownBy(() -> BssapCodec.decodeAll(Octets.EMPTY)).isInstanceOf(DecodeException.class);
    }

    @Test
    void refusesToEncodeMoreThanTheLengthOctetHolds() {
        assertThat(BssapCodec.encode(command(252)).length()).isEqualTo(257);
        assertThat(BssapCodec.fits(command(252))).isTrue();
        assertThat(BssapCodec.fits(command(253))).isFalse();
        assertThat(BssapCodec.encodedLength(command(300))).isEqualTo(305);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BssapCodec.encode(command(253)))
                .withMessage("HANDOVER COMMAND has 256 octets, but BSSAP carries at most 255");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BssapCodec.encode(new Dtap(0, Octets.wrap(new byte[256]))));
    }

    @Test
    void noTextShowsAKey() {
        Bssmap request = REQUEST.with(Ie.KC128, Octets.fromHex(KC + KC));
        Bssmap confusion = Bssmap.builder(MessageType.CONFUSION)
                .add(Ie.DIAGNOSTIC, BssapCodec.encode(request))
                .build();

        assertThat(request.toString()).contains("Cause=0c").doesNotContain(KC);
        assertThat(confusion.toString()).doesNotContain(KC);
        assertThat(request.elements().require(Ie.ENCRYPTION_INFORMATION))
                .hasToString("EncryptionInformation[permitted=A5/1 A5/3, key=(hidden)]");
    }

    @ParameterizedTest
    @EnumSource
    void eachTypeHasOneRepresentation(MessageType type) {
        Bssmap message = Bssmap.of(type.code(), Elements.EMPTY);

        assertThat(message.messageType()).isEqualTo(type);
        if (!(message instanceof Bssmap.Other)) {
            assertThat(message.getClass().getSimpleName())
                    .isEqualToIgnoringCase(type.name().replace("_", ""));
            assertThatIllegalArgumentException().isThrownBy(() -> new Bssmap.Other(type.code(), Elements.EMPTY));
        }
    }

    @Test
    void noElementConstantSharesAnIdentifier() throws IllegalAccessException {
        for (var field : Ie.class.getFields()) {
            Ie<?> ie = (Ie<?>) field.get(null);
            assertThat(Ie.byId(ie.id())).isSameAs(ie);
        }
        assertThat(Ie.all())
                .hasSameSizeAs(Ie.class.getFields())
                .extracting(Ie::name)
                .doesNotHaveDuplicates();
    }

    private static Bssmap command(int length) {
        return Bssmap.builder(MessageType.HANDOVER_COMMAND)
                .add(Ie.LAYER_3_INFORMATION, Octets.wrap(new byte[length]))
                .build();
    }

    private static Bssmap bssmap(String body) {
        Octets octets = Octets.fromHex(body.replace(" ", ""));
        return (Bssmap) BssapCodec.decode(Octets.of(0, octets.length()).concat(octets));
    }
}
