package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.AccessProtocol.BSSAP;
import static org.baton.map.AccessProtocol.RANAP;
import static org.baton.rules.RuledCall.beside;
import static org.baton.rules.RuledCall.bssmap;
import static org.baton.rules.RuledCall.element;
import static org.baton.rules.RuledCall.nas;
import static org.baton.rules.RuledCall.ranap;
import static org.baton.rules.RuledCall.signal;
import static org.baton.rules.RuledCall.value;
import static org.baton.rules.Towards.ANCHOR;
import static org.baton.rules.Towards.CORE;
import static org.baton.rules.Towards.RADIO;
import static org.baton.rules.Towards.RELAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.KeyStatus;
import org.baton.ranap.RanapIe;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of security.yaml. */
class CipheringTest {
    private static final Octets CK = Octets.fromHex("000102030405060718293a4b5c6d7e8f");
    private static final Octets IK = Octets.fromHex("101112131415161718191a1b1c1d1e1f");
    private static final Octets KC = KeyConversion.c3(CK, IK);
    private static final Signal GSM_CHALLENGE = nas(BSSAP, "051200" + "11".repeat(16));
    private static final Signal UMTS_CHALLENGE = nas(BSSAP, "051200" + "11".repeat(16) + "2010" + "22".repeat(16));
    private static final String SRES = "055401020304";
    private static final String RES = SRES + "210405060708";
    private static final String CHOSEN_UEA = "ranap.ChosenEncryptionAlgorithm";

    private static Signal cipherModeCommand(String permitted) {
        return bssmap(MessageType.CIPHER_MODE_COMMAND, element(Ie.ENCRYPTION_INFORMATION, permitted + KC.hex()));
    }

    private static Signal cipherModeComplete(String chosen) {
        return chosen == null
                ? bssmap(MessageType.CIPHER_MODE_COMPLETE)
                : bssmap(MessageType.CIPHER_MODE_COMPLETE, element(Ie.CHOSEN_ENCRYPTION_ALGORITHM, chosen));
    }

    private static Signal securityModeCommand(String ueas) {
        return signal(ranap(org.baton.ranap.MessageType.SECURITY_MODE_COMMAND)
                .add(RanapIe.INTEGRITY_PROTECTION_INFORMATION, new IntegrityProtectionInformation(List.of(0), IK))
                .addIfPresent(
                        RanapIe.ENCRYPTION_INFORMATION, ueas == null ? null : new EncryptionInformation(list(ueas), CK))
                .add(RanapIe.KEY_STATUS, KeyStatus.NEW));
    }

    private static Signal securityModeComplete(Integer uea) {
        return signal(ranap(org.baton.ranap.MessageType.SECURITY_MODE_COMPLETE)
                .add(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM, 0)
                .addIfPresent(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM, uea));
    }

    private static List<Integer> list(String numbers) {
        return Arrays.stream(numbers.split(" ")).map(Integer::valueOf).toList();
    }

    private static String a5(Signal request) {
        return value(request, "bssmap.Encryption Information").substring(0, 2);
    }

    private static EncryptionInformation umts(Signal request) {
        return request.pdu().get(RanapIe.ENCRYPTION_INFORMATION);
    }

    private static void assertRefused(Event why, ThrowingCallable translation) {
        assertThatThrownBy(translation)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.event()).isEqualTo(why));
    }

    @Nested
    class NeverInClear {
        @ParameterizedTest
        @CsvSource({"1, 0a", "2 1, 0a", "1 0, 0b", "0, 01", ", 01"})
        void a50IsPermittedOnlyWhereUea0Was(String ueas, String expected) {
            Signal command = securityModeCommand(ueas);
            RuledCall call = new RuledCall().in(true).down(command);

            assertThat(a5(call.handOver(false, RADIO))).isEqualTo(expected);
            assertThat(a5(call.handOver(false, RELAY))).isEqualTo(expected);
            assertThat(a5(call.pass(command, RADIO, BSSAP))).isEqualTo(expected);
            assertThat(value(call.handOver(true, RELAY), "map.allowedGSM-Algorithms"))
                    .isEqualTo(expected);
            assertThat(value(call.pass(command, RELAY, RANAP), "map.allowedGSM-Algorithms"))
                    .isEqualTo(expected);
        }

        @ParameterizedTest
        @ValueSource(booleans = {false, true})
        void theDemandSurvivesARelayThatIsToldNothingInMap(boolean firstToUmts) {
            Signal onE = new RuledCall().in(true).down(securityModeCommand("1")).handOver(firstToUmts, RELAY);
            RuledCall relay = new RuledCall().down(Signal.of(onE.pdu()));

            assertThat(a5(relay.in(true).handOver(false, RADIO))).isEqualTo("0a");
            assertThat(umts(relay.in(false).handOver(true, RADIO)).permittedAlgorithms())
                    .containsExactly(1);
        }

        @Test
        void aGatewayWithoutACipherOfTheOtherSystemRefusesItsOwnNodeAndStillAsksANeighbour() {
            RuledCall fromGsm = new RuledCall("A5/1 UIA1 UEA0").in(false).down(cipherModeCommand("0a"));
            RuledCall fromUmts = new RuledCall("A5/0 UIA1 UEA1").in(true).down(securityModeCommand("1"));

            assertRefused(Event.ALGORITHMS_NOT_PERMITTED, () -> fromGsm.handOver(true, RADIO));
            assertRefused(Event.ALGORITHMS_NOT_PERMITTED, () -> fromUmts.handOver(false, RADIO));
            assertThat(umts(new RuledCall().take(fromGsm.handOver(true, RELAY), true))
                            .permittedAlgorithms())
                    .containsExactly(1);
            assertThat(a5(fromUmts.handOver(false, RELAY))).isEqualTo("0a");
        }

        @Test
        void aRelayNarrowsToClearOnlyACallThatIsInClear() {
            RuledCall anchor = new RuledCall().in(false).down(cipherModeCommand("0b"));
            Signal ciphered = anchor.up(cipherModeComplete("04")).handOver(false, RELAY);
            Signal clear = anchor.up(cipherModeComplete("01")).handOver(false, RELAY);
            String narrow = "A5/7 UIA1 UEA0 UEA2";

            assertRefused(Event.ALGORITHMS_NOT_PERMITTED, () -> new RuledCall(narrow).take(ciphered, false));
            assertThat(a5(new RuledCall(narrow).take(clear, false))).isEqualTo("01");

            Signal toUmts = anchor.up(cipherModeComplete("04")).handOver(true, RELAY);
            assertRefused(Event.ALGORITHMS_NOT_PERMITTED, () -> new RuledCall(narrow).take(toUmts, true));
        }

        @Test
        void aNetworkThatNeverCiphersStillHandsOver() {
            String none = "A5/0 UIA1 UEA0";
            RuledCall anchor = new RuledCall(none)
                    .in(true)
                    .down(securityModeCommand("1 0"))
                    .up(securityModeComplete(0));

            assertThat(a5(new RuledCall(none).take(anchor.handOver(false, RELAY), false)))
                    .isEqualTo("01");
            assertThat(umts(new RuledCall(none).take(anchor.handOver(true, RELAY), true))
                            .permittedAlgorithms())
                    .containsExactly(0);

            anchor.up(securityModeComplete(1));
            assertRefused(Event.ALGORITHMS_NOT_PERMITTED, () -> anchor.handOver(false, RADIO));
            assertRefused(Event.ALGORITHMS_NOT_PERMITTED, () -> anchor.handOver(true, RADIO));
        }

        @Test
        void aNewCommandEndsWhatTheOldOneAllowed() {
            RuledCall onRanap = new RuledCall()
                    .in(true)
                    .down(beside(securityModeCommand("0"), Parameter.ALLOWED_GSM_ALGORITHMS, "01"))
                    .down(securityModeCommand("1"));
            RuledCall onBssap = new RuledCall()
                    .in(false)
                    .down(beside(cipherModeCommand("01"), Parameter.ALLOWED_UMTS_ALGORITHMS, "800100810100"))
                    .down(cipherModeCommand("0a"));

            assertThat(a5(onRanap.handOver(false, RADIO))).isEqualTo("0a");
            assertThat(umts(onBssap.handOver(true, RADIO)).permittedAlgorithms())
                    .containsExactly(1);
        }

        @Test
        void anIkWithoutItsCkDoesNotEndCiphering() {
            RuledCall derivable = new RuledCall()
                    .in(false)
                    .down(beside(
                            cipherModeCommand("0a"),
                            Parameter.INTEGRITY_PROTECTION_INFO,
                            "0000" + KeyConversion.c5(KC).hex()));
            RuledCall unknown = new RuledCall()
                    .in(false)
                    .down(beside(cipherModeCommand("0a"), Parameter.INTEGRITY_PROTECTION_INFO, "0000" + IK.hex()));

            assertThat(umts(derivable.handOver(true, RADIO)).key()).isEqualTo(KeyConversion.c4(KC));
            assertRefused(Event.UMTS_KEYS_MISSING, () -> unknown.handOver(true, RADIO));
        }

        @Test
        void aCommandWithAKeyThatIsNoKcIsNotAnsweredAsDone() {
            Signal command = cipherModeCommand("10" + KC.hex());

            assertRefused(
                    Event.UMTS_KEYS_MISSING, () -> new RuledCall().down(command).pass(command, RADIO, RANAP));
        }
    }

    @Nested
    class Authentication {
        private final RuledCall call = new RuledCall().in(false);

        @ParameterizedTest
        @EnumSource
        void aSimThatAnswersAnAutnGetsDerivedKeys(AccessProtocol radio) {
            Signal command = cipherModeCommand("0a");
            call.down(UMTS_CHALLENGE).up(nas(radio, SRES)).down(command);

            assertThat(umts(call.pass(command, RADIO, RANAP)).key()).isEqualTo(KeyConversion.c4(KC));
        }

        @Test
        void aVectorsKeysAreNotThoseOfASim() {
            call.down(UMTS_CHALLENGE).up(nas(BSSAP, SRES)).down(cipherModeCommand("0a"));
            call.stored = UmtsKeys.supply(call.stored, CK, IK);

            assertThat(umts(call.handOver(true, RADIO)).key()).isEqualTo(KeyConversion.c4(KC));
            assertThat(UmtsKeys.known(call.stored))
                    .isEqualTo(KeyConversion.c4(KC).concat(KeyConversion.c5(KC)));
        }

        @Test
        void aLaterAuthenticationChangesNoKeyUntilItsCommand() {
            call.down(UMTS_CHALLENGE).up(nas(BSSAP, RES)).down(cipherModeCommand("0a"));
            call.stored = UmtsKeys.supply(call.stored, CK, IK);
            call.down(GSM_CHALLENGE).up(nas(BSSAP, SRES));

            assertThat(umts(call.handOver(true, RADIO)).key()).isEqualTo(CK);
            assertThat(umts(call.down(cipherModeCommand("0a")).handOver(true, RADIO))
                            .key())
                    .isEqualTo(KeyConversion.c4(KC));
        }

        @Test
        void kc128ProvesAUsimWhateverItsAnswer() {
            call.down(UMTS_CHALLENGE)
                    .up(nas(BSSAP, SRES))
                    .down(bssmap(
                            MessageType.CIPHER_MODE_COMMAND,
                            element(Ie.ENCRYPTION_INFORMATION, "1a" + KC.hex()),
                            element(Ie.KC128, "33".repeat(16))));

            assertThat(UmtsKeys.areMissing(call.stored)).isTrue();
        }

        @ParameterizedTest
        @EnumSource
        void aRelayKnowsAUsimByItsAnswerAlone(AccessProtocol radio) {
            Signal command = cipherModeCommand("0a");
            RuledCall relay = new RuledCall().down(call.handOver(false, RELAY));

            relay.up(nas(radio, RES)).down(command);

            assertRefused(Event.UMTS_KEYS_MISSING, () -> relay.pass(command, RADIO, RANAP));
        }

        @ParameterizedTest
        @EnumSource(names = {"RADIO", "RELAY"})
        void aHandoverAfterWhichCipheringCouldNotStartIsRefused(Towards towards) {
            call.down(GSM_CHALLENGE).up(nas(BSSAP, SRES)).down(UMTS_CHALLENGE);
            assertRefused(Event.UMTS_KEYS_MISSING, () -> call.handOver(true, towards));
            call.up(nas(BSSAP, RES));
            assertRefused(Event.UMTS_KEYS_MISSING, () -> call.handOver(true, towards));
            assertThat(call.handOver(false, towards).name()).isEqualTo("HANDOVER REQUEST");

            call.stored = UmtsKeys.supply(call.stored, CK, IK);

            assertThat(umts(call.handOver(true, towards))).isNull();
            Signal command = cipherModeCommand("0a");
            assertThat(umts(call.down(command).pass(command, RADIO, RANAP)).key())
                    .isEqualTo(CK);
        }

        @Test
        void noHandoverIsRefusedThatCouldGoWell() {
            Signal noCiphering = bssmap(MessageType.CIPHER_MODE_COMMAND, element(Ie.ENCRYPTION_INFORMATION, "01"));
            RuledCall inClear = new RuledCall().in(false).down(UMTS_CHALLENGE).down(noCiphering);
            RuledCall sim = new RuledCall().in(false).down(UMTS_CHALLENGE).up(nas(BSSAP, SRES));
            RuledCall coreOnIu = new RuledCall()
                    .in(false)
                    .down(nas(RANAP, "051200" + "11".repeat(16) + "2010" + "22".repeat(16)))
                    .up(nas(BSSAP, RES));
            RuledCall alreadyInUmts = new RuledCall().in(true).down(UMTS_CHALLENGE);

            assertThat(List.of(inClear, sim, coreOnIu, alreadyInUmts))
                    .allSatisfy(each ->
                            assertThat(each.handOver(true, RADIO).name()).isEqualTo("RELOCATION REQUEST"));
        }

        @Test
        void anOperatorWhoseCoreNeverCiphersCanLiftTheRefusal(@TempDir Path folder) throws IOException {
            Path file = Files.writeString(
                    folder.resolve("rules.yaml"), "stores: {DTAP: [{to: stored.umts-challenge, from: none}]}");

            Stored stored =
                    RuleSet.load("default", List.of(file)).learn(Stored.EMPTY, UMTS_CHALLENGE, Direction.DOWNLINK);

            assertThat(UmtsKeys.areMissing(stored)).isFalse();
        }

        @Test
        void aRelayWithoutTheKeysAsksItsAnchorAllTheSame() {
            call.down(UMTS_CHALLENGE).up(nas(BSSAP, RES)).down(cipherModeCommand("0a"));

            assertThat(call.handOver(true, ANCHOR).name()).isEqualTo("HANDOVER REQUEST");
        }
    }

    @Nested
    class ChosenAlgorithms {
        @ParameterizedTest
        @CsvSource({"2 1, 04, 20", "1 0, 01, 00", "2 1, , 20", "0, , 00", ", 01, ", ", , "})
        void aCoreIsToldOfAUeaIfAndOnlyIfItNamedSome(String ueas, String chosenGsm, String expected) {
            RuledCall call = new RuledCall().in(false).down(securityModeCommand(ueas));

            assertThat(value(call.pass(cipherModeComplete(chosenGsm), CORE, RANAP), CHOSEN_UEA))
                    .isEqualTo(expected);
        }

        @Test
        void anRncsAnswerIsMadeToFitTheCommand() {
            RuledCall asked = new RuledCall().in(true).down(securityModeCommand("0"));
            RuledCall unasked = new RuledCall().in(true).down(securityModeCommand(null));

            assertThat(value(asked.pass(securityModeComplete(null), CORE, RANAP), CHOSEN_UEA))
                    .isEqualTo("00");
            assertThat(value(unasked.pass(securityModeComplete(0), CORE, RANAP), CHOSEN_UEA))
                    .isNull();
        }

        @Test
        void aRelayNamesTheOneAlgorithmThatItsBssWasLeft() {
            RuledCall relay = new RuledCall()
                    .in(false)
                    .down(beside(securityModeCommand("1"), Parameter.ALLOWED_GSM_ALGORITHMS, "88"));

            Signal onE = relay.pass(cipherModeComplete(null), ANCHOR, RANAP);

            assertThat(value(onE, "map.selectedGSM-Algorithm")).isEqualTo("04");
            assertThat(value(onE, CHOSEN_UEA)).isEqualTo("10");
        }

        @Test
        void aRelocationWithinARelayIsReportedWithItsAlgorithms() {
            RuledCall relay = new RuledCall()
                    .in(true)
                    .down(securityModeCommand("2 1"))
                    .up(signal(ranap(org.baton.ranap.MessageType.RELOCATION_REQUEST_ACKNOWLEDGE)
                            .add(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM, 1)
                            .add(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM, 2)));

            Signal onE = relay.send(
                    Step.PERFORMED, signal(ranap(org.baton.ranap.MessageType.LOCATION_REPORT)), ANCHOR, RANAP, null);

            assertThat(value(onE, "map.selectedUMTS-Algorithms")).isEqualTo("800110810120");
            assertThat(new RuledCall().up(onE).stored.get(StoredItem.SELECTED_UMTS_ALGORITHMS))
                    .isEqualTo(Octets.fromHex("800110810120"));
        }

        @Test
        void aChangeInGsmIsReportedOnARanapDialogue() {
            Signal performed = bssmap(
                    MessageType.HANDOVER_PERFORMED,
                    element(Ie.CAUSE, "0c"),
                    element(Ie.CELL_IDENTIFIER, "0000f11000010002"),
                    element(Ie.CHOSEN_ENCRYPTION_ALGORITHM, "02"));
            RuledCall relay = new RuledCall().down(securityModeCommand("1")).up(performed);

            assertThat(value(relay.pass(performed, ANCHOR, BSSAP), "map.selectedGSM-Algorithm"))
                    .isEqualTo("02");
        }
    }
}
