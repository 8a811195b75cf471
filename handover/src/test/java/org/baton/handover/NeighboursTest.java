package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baton.bssmap.Ie;
import org.baton.handover.Observer.Fault;
import org.baton.map.IsdnAddress;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.RelocationNumber;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RanapIe;
import org.baton.rules.RuleSet;
import org.baton.rules.Rulebook;
import org.baton.rules.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Older neighbours, neighbours with rules of their own, and a trunk for each bearer. */
class NeighboursTest {
    private final Lab lab = new Lab();

    @Test
    void anAnchorOfRelease99NamesTheRncInItsRequest() {
        lab.prepare(Dialect.A, Place.RNS_1, 2, Parameters.EMPTY.with(Parameter.HO_NUMBER_NOT_REQUIRED, true));

        lab.arrive(Place.RNS_1);

        assertThat(lab.serving.peer).isEqualTo("RNS_1");
        assertThat(lab.upstream.news()).containsExactly("HANDOVER REQUEST ACKNOWLEDGE", "HANDOVER COMPLETE");
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void noStepHasAPlaceBeforePrepareHandover() {
        for (Step step : Step.values()) {
            for (Dialect dialect : Dialect.both()) {
                FakeDialogue anchor = lab.network.newDialogue(Place.WEST, true, 3);
                anchor.user = lab.control.onDialogue(Place.WEST, 3, anchor);
                if (dialect.of(step) != null) {
                    lab.quiet();
                    anchor.say(dialect.of(step));
                    assertThat(lab.faults)
                            .as("%s", step)
                            .contains(Fault.UNEXPECTED)
                            .doesNotContain(Fault.INTERNAL);
                }
            }
        }
        lab.assertNothingIsLeft();
    }

    @Test
    void inAHandoverToAThirdMscEachNeighbourHasItsOwnRules(@TempDir Path folder) throws IOException {
        lab.control.setRulebook(
                new Rulebook(Lab.RULES, Map.of("east", withCause(folder, 0x02), "west", withCause(folder, 0x04))));
        lab.speech(Place.BSS_1).move(Place.EAST_GSM);

        lab.prepareSubsequent(Dialect.A, Place.WEST_GSM, Place.WEST.number());
        End third = lab.targetAt(Place.WEST_GSM);
        third.say(Dialect.A.of(Step.FAILURE));

        assertThat(third.last().get(Ie.CAUSE).value()).isEqualTo(0x04);
        assertThat(lab.serving.last().get(Ie.CAUSE).value()).isEqualTo(0x02);
    }

    private static RuleSet withCause(Path folder, int cause) throws IOException {
        Path file = Files.writeString(folder.resolve(cause + ".yaml"), """
                format: 1
                messages:
                  request:
                    - {from: HANDOVER REQUEST, to: HANDOVER REQUEST, cause: %1$d}
                  failure:
                    - {from: HANDOVER FAILURE, to: HANDOVER FAILURE, cause: %1$d}
                """.formatted(cause));
        return RuleSet.load("default", List.of(file));
    }

    @Test
    void oneCircuitsReleaseEndsOnlyItsBearer() {
        lab.speech(Place.RNS_1).upstream.say(OnIu.assignment(2));
        lab.serving.say(OnIu.assigned(2));
        lab.require(Place.EAST_UMTS);
        FakeDialogue relay = FakeNetwork.last(lab.network.dialogues);
        Parameters numbers = Parameters.EMPTY
                .with(Parameter.RELOCATION_NUMBER_LIST, List.of(number(1), number(2)))
                .with(Parameter.MULTICALL_BEARER_INFO, 2);
        relay.answer(OnIu.acknowledge(1, 2), numbers);
        lab.network.circuits.forEach(circuit -> circuit.user.onAddressComplete());
        relay.say(Dialect.IU.of(Step.COMPLETE));
        lab.quiet();

        lab.network.circuits.get(1).hangUp();
        assertThat(lab.upstream.last().get(RanapIe.RAB_RELEASE_LIST))
                .map(RabCauseItem::rabId)
                .containsExactly(2);
        assertThat(relay.open).isTrue();

        lab.network.circuits.get(0).hangUp();
        assertThat(lab.upstream.news()).containsExactly("RAB RELEASE REQUEST", "IU RELEASE REQUEST");
        lab.assertNothingIsLeft();
    }

    @Test
    void aBearerThatFailsInTheHandoverIsNotAlsoReleased() {
        lab.speech(Place.RNS_1).upstream.say(OnIu.assignment(2));
        lab.serving.say(OnIu.refusal(2, Dialect.Why.RELOCATION_TRIGGERED));

        lab.quiet().move(Place.BSS_1);

        assertThat(lab.upstream.received.get(0).get(RanapIe.RAB_FAILED_LIST))
                .map(RabCauseItem::rabId)
                .containsExactly(2);
        assertThat(lab.upstream.news()).containsExactly("RAB ASSIGNMENT RESPONSE", "LOCATION REPORT");
    }

    @Test
    void aBearerThatGivesWayToTheSpeechOfADirectedRetryIsReleased() {
        lab.signalling(Place.RNS_1).upstream.say(OnIu.assignment(2));
        lab.serving.say(OnIu.assigned(2));
        lab.down(Step.ASSIGNMENT_REQUEST).serving.say(OnIu.refusal(1, Dialect.Why.DIRECTED_RETRY));

        lab.quiet().move(Place.BSS_1);

        assertThat(lab.upstream.received.get(0).get(RanapIe.RAB_SETUP_OR_MODIFIED_LIST))
                .hasSize(1);
        assertThat(lab.upstream.received.get(1).get(RanapIe.RAB_RELEASE_LIST))
                .map(RabCauseItem::rabId)
                .containsExactly(2);
    }

    private static RelocationNumber number(int rabId) {
        return new RelocationNumber(IsdnAddress.international("9997000300" + rabId), rabId);
    }
}
