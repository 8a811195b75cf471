package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.handover.FakeNetwork.last;

import org.baton.base.Octets;
import org.baton.ranap.RanapIe;
import org.baton.rules.Event;
import org.baton.rules.Step;
import org.baton.rules.Stored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys that one connection showed serve a later one, and no handover undoes ciphering. */
class KeysTest {
    private static final String CHALLENGE = "051201" + "11".repeat(16) + "2010" + "22".repeat(16);
    private static final String RESPONSE_OF_A_USIM = "0514" + "01020304" + "2104" + "05060708";

    private final Lab lab = new Lab();

    private Lab ciphered(Place at) {
        return lab.speech(at).down(Step.SECURITY_COMMAND).up(Step.SECURITY_COMPLETE);
    }

    private Octets cipherKeyAtAnRns() {
        lab.quiet().require(Place.RNS_2);
        return lab.targetAt(Place.RNS_2)
                .last()
                .get(RanapIe.ENCRYPTION_INFORMATION)
                .key();
    }

    @Test
    void keysThatPassedOnIuAreFoundByTheirKc() {
        ciphered(Place.RNS_1).down(Step.RELEASE_COMMAND);
        ciphered(Place.BSS_1);

        assertThat(cipherKeyAtAnRns()).isEqualTo(Dialect.CK);
    }

    @Test
    void soAreKeysThatWereSupplied() {
        ciphered(Place.BSS_1).control.supplyKeys(lab.call().id, Dialect.CK, Dialect.IK);
        ciphered(Place.BSS_2);

        assertThat(cipherKeyAtAnRns()).isEqualTo(Dialect.CK);
    }

    @Test
    void theyAreForgottenInTime() {
        ciphered(Place.RNS_1)
                .down(Step.RELEASE_COMMAND)
                .pass(Settings.Keys.DEFAULTS.lifetime().plusSeconds(1));
        ciphered(Place.BSS_1);

        assertThat(cipherKeyAtAnRns()).isEqualTo(OnA.kc().concat(OnA.kc()));
    }

    @Test
    void withoutThemAUsimStaysInGsm() {
        lab.speech(Place.BSS_1).upstream.say(Dialect.A.nas(CHALLENGE));
        lab.serving.say(Dialect.A.nas(RESPONSE_OF_A_USIM));
        lab.down(Step.SECURITY_COMMAND).up(Step.SECURITY_COMPLETE).require(Place.RNS_1);

        assertThat(last(lab.records).ending()).isEqualTo(Event.UMTS_KEYS_MISSING);
    }

    @ParameterizedTest
    @MethodSource("org.baton.handover.Dialect#pairs")
    void aRadioNodeCannotCommandKeysOrABearer(Dialect core, Dialect radio) {
        lab.signalling(Place.first(core));
        for (boolean inLine : new boolean[] {true, false}) {
            Stored before = lab.call().stored;

            lab.quiet().up(Step.SECURITY_COMMAND).up(Step.ASSIGNMENT_REQUEST).down(Step.PERFORMED);

            assertThat(lab.call().stored).isSameAs(before);
            assertThat(lab.upstream.news()).hasSize(inLine ? 2 : 0);
            assertThat(lab.serving.news()).hasSize(inLine ? 1 : 0);
            lab.move(inLine ? Place.second(radio) : Place.first(radio));
        }
    }

    @ParameterizedTest
    @MethodSource("org.baton.handover.Dialect#pairs")
    void aTargetThatWasAskedInClearIsGivenUpWhenCipheringStarts(Dialect from, Dialect to) {
        lab.speech(Place.first(from)).down(Step.SECURITY_COMMAND).require(Place.second(to));
        End target = lab.targetAt(Place.second(to));

        lab.quiet().up(Step.SECURITY_COMPLETE);

        assertThat(lab.upstream.news()).containsExactly(from.nameOf(Step.SECURITY_COMPLETE));
        assertThat(lab.serving.news()).containsExactly(from.nameOf(Step.REJECT));
        assertThat(target.news()).containsExactly(to.nameOf(Step.RELEASE_COMMAND));
    }

    @ParameterizedTest
    @MethodSource("org.baton.handover.Dialect#pairs")
    void cipheringThatCrossesTheCommandIsStartedAgainBeforeAnyNas(Dialect from, Dialect to) {
        lab.speech(Place.first(from)).down(Step.SECURITY_COMMAND).require(Place.second(to));
        End target = lab.acknowledge(Place.second(to));
        lab.quiet().up(Step.SECURITY_COMPLETE).down(Step.NAS);

        target.say(to.of(Step.COMPLETE));

        assertThat(target.news()).containsSubsequence(to.nameOf(Step.SECURITY_COMMAND), to.nameOf(Step.NAS));
        assertThat(lab.upstream.news()).doesNotContain(from.nameOf(Step.SECURITY_COMPLETE));
    }
}
