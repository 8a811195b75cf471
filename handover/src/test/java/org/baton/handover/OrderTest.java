package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.handover.FakeNetwork.last;

import java.time.Duration;
import org.baton.handover.HandoverRecord.Outcome;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.tcap.Component;
import org.baton.rules.Pdu;
import org.baton.rules.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The order of messages around a handover. */
class OrderTest {
    private static final String PAIRS = "org.baton.handover.Dialect#pairs";

    private final Lab lab = new Lab().copying();

    @ParameterizedTest
    @MethodSource(PAIRS)
    void whatTheMobileSaysBeforeTheCompletionIsKept(Dialect from, Dialect to) {
        lab.speech(Place.first(from)).require(Place.second(to));
        End target = lab.acknowledge(Place.second(to));
        lab.quiet();

        target.say(to.of(Step.DETECT));
        target.say(to.nas("053101"));
        lab.failOver();
        target.say(to.of(Step.COMPLETE));
        target.say(to.nas("053102"));

        assertThat(lab.upstream.received)
                .filteredOn(pdu -> pdu.name().equals(from.nameOf(Step.NAS)))
                .map(pdu -> pdu.octets().hex())
                .satisfiesExactly(
                        first -> assertThat(first).contains("053101"),
                        second -> assertThat(second).contains("053102"));
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void aRelayPassesItOnAfterSendEndSignal(Dialect onE, Dialect to) {
        Place place = Place.first(onE == Dialect.IU ? onE : to);
        lab.prepare(onE, place);
        End target = lab.acknowledge(place);
        target.say(target.dialect.of(Step.DETECT));
        lab.quiet();

        target.say(target.dialect.of(Step.NAS));
        target.say(target.dialect.of(Step.COMPLETE));

        assertThat(lab.upstream.news()).containsExactly(onE.nameOf(Step.COMPLETE), onE.nameOf(Step.NAS));
    }

    @Test
    void heldMessagesFollowTheAcknowledgementOfACancellation() {
        lab.speech(Place.RNS_1).require(Place.EAST_UMTS);
        lab.acknowledge(Place.EAST_UMTS);
        lab.quiet().down(Step.NAS).up(Step.CANCEL);

        assertThat(lab.serving.news()).containsExactly("RELOCATION CANCEL ACKNOWLEDGE", "DIRECT TRANSFER");
    }

    @Test
    void atARelayTheyWaitForTheAnchorsAcknowledgement() {
        lab.relayed(Dialect.IU, Place.RNS_1).require(Place.WEST_UMTS);
        lab.acknowledge(Place.WEST_UMTS);
        lab.quiet().down(Step.NAS).up(Step.CANCEL).down(Step.NAS);
        assertThat(lab.serving.news()).isEmpty();

        lab.down(Step.CANCEL_ACKNOWLEDGE);

        assertThat(lab.serving.news())
                .containsExactly("RELOCATION CANCEL ACKNOWLEDGE", "DIRECT TRANSFER", "DIRECT TRANSFER");
    }

    @ParameterizedTest
    @MethodSource("org.baton.handover.Dialect#both")
    void aLateResultIsNotTakenForTheNextAttempts(Dialect dialect) {
        lab.relayed(dialect, Place.first(dialect)).require(Place.west(dialect));
        FakeDialogue anchor = (FakeDialogue) lab.upstream;
        Component.Invoke first = anchor.asked;
        lab.serving.say(dialect.cancel());
        lab.require(Place.east(dialect));
        Component.Invoke second = anchor.asked;
        lab.quiet();

        anchor.asked = first;
        anchor.answer(dialect.of(Step.ACKNOWLEDGE), Parameters.EMPTY);
        anchor.invoke(Operation.FORWARD_ACCESS_SIGNALLING, dialect.of(Step.ACKNOWLEDGE), Parameters.EMPTY);
        assertThat(lab.serving.news()).isEmpty();

        anchor.asked = second;
        anchor.answer(dialect.of(Step.ACKNOWLEDGE), Parameters.EMPTY);
        assertThat(lab.serving.news()).containsExactly(dialect.nameOf(Step.COMMAND));
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void norIsALateAnswerOfARadioNode(Dialect from, Dialect to) {
        lab.speech(Place.first(from)).require(Place.second(to));
        End first = lab.targetAt(Place.second(to));
        lab.serving.say(from.cancel());
        lab.require(Place.second(to));
        lab.quiet();

        first.say(to.of(Step.ACKNOWLEDGE));

        assertThat(lab.serving.news()).isEmpty();
        lab.arrive(Place.second(to)).assertNothingIsLeft();
    }

    @Test
    void theHandoverNumbersTimerStartsAtTheAcknowledgement() {
        FakeDialogue anchor = lab.prepare(Dialect.A, Place.BSS_1, 3, Place.BSS_1.inMap());
        lab.targetAt(Place.BSS_1).say(Dialect.A.of(Step.QUEUING));
        assertThat(anchor.beside.has(Parameter.HANDOVER_NUMBER)).isTrue();
        lab.pass(Lab.TIMEOUTS.circuit().plusSeconds(1));

        lab.acknowledge(Place.BSS_1);
        lab.pass(Lab.TIMEOUTS.circuit().minusMillis(1));
        assertThat(lab.records).isEmpty();

        lab.pass(Duration.ofMillis(1));
        assertThat(last(lab.records).outcome()).isEqualTo(Outcome.FAILURE);
        lab.assertNothingIsLeft();
    }

    @Test
    void aStandingOrderFollowsTheAllocation() {
        Pdu order = OnIu.reportEachMove();
        lab.speech(Place.RNS_1).upstream.say(order);
        lab.require(Place.RNS_2);

        End target = lab.acknowledge(Place.RNS_2);

        assertThat(target.last().octets()).isEqualTo(order.octets());
    }
}
