package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.BssmapBuilder;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Element;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.AllowedUmtsAlgorithms;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.ranap.Criticality;
import org.baton.ranap.KeyStatus;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RequestType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules on their own: a message and what is stored go in, and a message comes out. */
class TranslationTest {
    private static final RuleSet RULES = RuleSet.load("default", List.of());
    private static final Plmn PLMN = Plmn.parse("001-01");
    private static final Octets KC = Octets.fromHex("0123456789abcdef");

    private record To(Towards towards) implements Destination {
        @Override
        public int maxBearers() {
            return 1;
        }

        @Override
        public Algorithms algorithms() {
            return Algorithms.of(List.of("a5/1", "A5/3", "UIA1", "UEA0", "UEA1"));
        }

        @Override
        public InetSocketAddress endpoint(int rabId) {
            return new InetSocketAddress("127.0.0.1", 4000);
        }
    }

    private static Signal signal(BssmapBuilder message) {
        return Signal.of(Pdu.of(message.build()));
    }

    private static Stored storing(Signal... downlink) {
        Stored stored = Stored.EMPTY;
        for (Signal signal : downlink) {
            stored = RULES.learn(stored, signal, Direction.DOWNLINK);
        }
        return stored;
    }

    private static Signal translate(
            Step step, Trigger trigger, Towards towards, AccessProtocol protocol, Stored stored) {
        return RULES.translate(step, trigger, Situation.of(new To(towards), protocol, stored));
    }

    private static Signal cipherModeCommand(int permitted) {
        return signal(Bssmap.builder(MessageType.CIPHER_MODE_COMMAND)
                .add(Ie.ENCRYPTION_INFORMATION, new org.baton.bssmap.EncryptionInformation(permitted, KC)));
    }

    private static Signal assignment(String channelType) {
        return signal(Bssmap.builder(MessageType.ASSIGNMENT_REQUEST)
                .add(new Element(Ie.CHANNEL_TYPE.id(), Octets.fromHex(channelType))));
    }

    @ParameterizedTest
    @CsvSource({"0x0a, 1", "0x0b, 1 0", "0x01, 0"})
    void cipheringIsAsFirmInUmtsAsItWasInGsm(int permitted, String expected) {
        Signal command = cipherModeCommand(permitted);

        Pdu sent = translate(Step.SECURITY_COMMAND, command, Towards.RADIO, AccessProtocol.RANAP, storing(command))
                .pdu();

        assertThat(sent.get(RanapIe.ENCRYPTION_INFORMATION).permittedAlgorithms())
                .map(String::valueOf)
                .containsExactly(expected.split(" "));
        assertThat(sent.get(RanapIe.INTEGRITY_PROTECTION_INFORMATION).key()).isEqualTo(KeyConversion.c5(KC));
        assertThat(sent.get(RanapIe.KEY_STATUS)).isEqualTo(KeyStatus.NEW);
    }

    @Test
    void afterAUmtsChallengeTheRelayIsGivenAlgorithmsInPlaceOfKeys() {
        Signal challenge =
                Signal.of(Pdu.of(new Dtap(0, Octets.fromHex("051200" + "11".repeat(16) + "2010" + "22".repeat(16)))));
        Signal command = cipherModeCommand(0x0b);

        Parameters sent = translate(
                        Step.SECURITY_COMMAND,
                        command,
                        Towards.RELAY,
                        AccessProtocol.BSSAP,
                        storing(challenge, command))
                .parameters();

        assertThat(sent).containsExactly(Parameter.ALLOWED_UMTS_ALGORITHMS);
        assertThat(sent.get(Parameter.ALLOWED_UMTS_ALGORITHMS))
                .isEqualTo(new AllowedUmtsAlgorithms(Octets.of(0x00), Octets.of(0x11, 0x00)));
    }

    @ParameterizedTest
    @CsvSource({
        "0108a101, 12200, 244, 3", "0108c221, 12200, 244, 3", "020858, 14400, 576, 1",
        "020871, 28800, 576, 1", "02083a, 32000, 640, 1", "020839, 28800, 576, 1"
    })
    void aChannelTypeBecomesItsRab(String channelType, int rate, int sduBits, int subflows) {
        Signal request = assignment(channelType);

        Pdu sent = translate(Step.ASSIGNMENT_REQUEST, request, Towards.RADIO, AccessProtocol.RANAP, storing(request))
                .pdu();

        RabParameters rab = sent.get(RanapIe.RAB_SETUP_OR_MODIFY_LIST).get(0).parameters();
        assertThat(rab.maxBitrate()).containsExactly(rate);
        assertThat(rab.maxSduSize()).isEqualTo(sduBits);
        assertThat(rab.sduParameters()).hasSize(subflows);
        assertThat(Bearers.isSpeech(storing(Signal.of(sent)))).isEqualTo(channelType.startsWith("01"));
    }

    @Test
    void whatIsUnknownPassesAndWhatIsTerrestrialStaysOffE() {
        Element vendor = new Element(0xEE, Octets.of(1, 2, 3));
        Signal request = signal(Bssmap.builder(MessageType.ASSIGNMENT_REQUEST)
                .add(new Element(Ie.CHANNEL_TYPE.id(), Octets.fromHex("0108a101")))
                .add(Ie.CIRCUIT_IDENTITY_CODE, new CircuitIdentityCode(5))
                .add(vendor));

        Bssmap sent = translate(Step.ASSIGNMENT_REQUEST, request, Towards.RELAY, AccessProtocol.BSSAP, storing(request))
                .pdu()
                .bssmap();

        assertThat(sent.elements().list()).extracting(Element::id).containsExactly(Ie.CHANNEL_TYPE.id(), vendor.id());
    }

    @Test
    void aCircuitsCauseDoesNotCrossE() {
        Signal failure = signal(Bssmap.builder(MessageType.HANDOVER_FAILURE)
                .add(Ie.CAUSE, org.baton.bssmap.Cause.CIRCUIT_POOL_MISMATCH));

        assertThat(Causes.of(translate(Step.FAILURE, failure, Towards.ANCHOR, AccessProtocol.BSSAP, Stored.EMPTY)
                        .pdu()))
                .isEqualTo(0x20);
    }

    @ParameterizedTest
    @CsvSource({"NEW_LEG_BELOW_BSSAP, CHANGE_OF_SERVICE_AREA", "LOCATION_WANTED, DIRECT"})
    void locationReportsAreOrdered(Event why, RequestType.Event expected) {
        assertThat(translate(Step.LOCATION_CONTROL, why, Towards.RADIO, AccessProtocol.RANAP, Stored.EMPTY)
                        .pdu()
                        .get(RanapIe.REQUEST_TYPE))
                .isEqualTo(new RequestType(expected, RequestType.ReportArea.SERVICE_AREA));
    }

    @ParameterizedTest
    @EnumSource(Criticality.class)
    void anUnknownElementOfRelocationRequiredCountsByItsCriticality(Criticality criticality) {
        Signal required = Signal.of(Pdu.of(RanapMessage.builder(org.baton.ranap.MessageType.RELOCATION_REQUIRED)
                .add(RanapIe.CAUSE, org.baton.ranap.Cause.TIME_CRITICAL_RELOCATION)
                .addRaw(RanapIe.SOURCE_TO_TARGET_CONTAINER.id(), Octets.of(0))
                .addExtension(new ProtocolIe(9999, criticality, Octets.of(0)))
                .build()));
        Situation situation = new Situation(
                new To(Towards.RADIO), AccessProtocol.RANAP, Stored.EMPTY, required, new Target(true, PLMN, 1, 1));

        if (criticality == Criticality.REJECT) {
            assertThatThrownBy(() -> RULES.translate(Step.REQUEST, required, situation))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(Causes.of(RULES.translate(Step.REJECT, refusal.event(), situation)
                                            .pdu()))
                                    .isEqualTo(100));
        } else {
            assertThat(RULES.translate(Step.REQUEST, required, situation).name())
                    .isEqualTo("RELOCATION REQUEST");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "052471035758a6080910100000000010", "062707035758a6080910100000000010",
                "05087000f110001457080910100000000010", "0559080910100000000010"
            })
    void theImsiIsLearntFromLayer3AndATruncatedMessageDoesNoHarm(String hex) {
        Octets nas = Octets.fromHex(hex);
        for (int length = 1; length <= nas.length(); length++) {
            Signal signal = Signal.of(Pdu.of(new Dtap(0, nas.slice(0, length))));
            assertThat(RULES.learn(Stored.EMPTY, signal, Direction.UPLINK).imsi())
                    .isEqualTo(length == nas.length() ? "001010000000001" : null);
        }
    }

    @Test
    void storedDataShowsNoKeyAndSurvivesItsOctets() {
        Stored stored = storing(cipherModeCommand(0x0a), assignment("0108a101"));

        assertThat(stored.toString()).doesNotContain(KC.hex());
        assertThat(UmtsKeys.of(Stored.fromOctets(stored.toOctets())))
                .isEqualTo(UmtsKeys.of(stored))
                .isNotNull();
        assertThatThrownBy(() -> Stored.fromOctets(stored.toOctets().slice(0, 5)))
                .isInstanceOf(DecodeException.class);
    }
}
