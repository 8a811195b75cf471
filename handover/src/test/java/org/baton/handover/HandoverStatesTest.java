package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.handover.FakeNetwork.last;
import static org.baton.handover.HandoverState.AWAITING_RETURN;
import static org.baton.handover.HandoverState.CANCELLING;
import static org.baton.handover.HandoverState.CONNECTING;
import static org.baton.handover.HandoverState.DETECTED;
import static org.baton.handover.HandoverState.QUEUED;
import static org.baton.handover.HandoverState.REQUESTED;
import static org.baton.handover.HandoverState.RESERVING;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.handover.SlowPaths.Slow;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.baton.rules.Towards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every step from every leg, in every state of a handover, for each way that a mobile can go and each pair of systems.
 * Each is tried again on a gateway that has only the call's copy, and must do the same there.
 */
class HandoverStatesTest {
    /** The next state, or in lower case the outcome. Any other step changes nothing. */
    private static final Table NEXT = new Table("""
            |                 | cancel    | queuing | acknowledge | detect   | complete | failure         | let go    | timeout   |
            | RESERVING       | cancelled |         |             |          |          |                 |           |           |
            | REQUESTED       | cancelled | QUEUED  | EXECUTING   |          |          | failure         |           | timeout   |
            | QUEUED          | cancelled |         | EXECUTING   |          |          | failure         |           | timeout   |
            | CONNECTING      | cancelled |         |             |          |          | failure         |           |           |
            | EXECUTING       | cancelled |         |             | DETECTED | success  | AWAITING_RETURN |           | timeout   |
            | DETECTED        | cancelled |         |             |          | success  | AWAITING_RETURN |           | timeout   |
            | AWAITING_RETURN | failure   |         |             |          |          |                 |           | failure   |
            | CANCELLING      |           |         |             |          |          |                 | cancelled | cancelled |
            """);

    enum Way {
        LOCAL,
        TO_A_RELAY,
        BACK_FROM_A_RELAY,
        TO_A_THIRD_MSC,
        FROM_THE_ANCHOR,
        WITHIN_THE_RELAY,
        THROUGH_THE_ANCHOR;

        Place target(Dialect system) {
            return switch (this) {
                case TO_A_RELAY -> Place.east(system);
                case TO_A_THIRD_MSC, THROUGH_THE_ANCHOR -> Place.west(system);
                default -> Place.second(system);
            };
        }

        boolean hasOwnTarget() {
            return target(Dialect.A) == Place.BSS_2;
        }

        boolean hasRelayAsSource() {
            return this == BACK_FROM_A_RELAY || this == TO_A_THIRD_MSC;
        }
    }

    record Scene(Way way, Dialect from, Dialect to, HandoverState state) {
        Dialect onE() {
            return from == Dialect.IU ? to : Dialect.A;
        }

        Dialect ofTarget() {
            return way.hasOwnTarget() ? to : onE();
        }

        /** RELOCATION CANCEL crosses E, and is acknowledged from the other side of it. */
        boolean cancelsAcrossE() {
            return onE() == Dialect.IU && (way == Way.BACK_FROM_A_RELAY || way == Way.THROUGH_THE_ANCHOR);
        }

        boolean canBe() {
            return switch (state) {
                case RESERVING -> way.hasOwnTarget();
                case REQUESTED, EXECUTING -> true;
                case QUEUED -> ofTarget() == Dialect.A;
                case CONNECTING, DETECTED -> way != Way.THROUGH_THE_ANCHOR;
                case AWAITING_RETURN -> way != Way.FROM_THE_ANCHOR;
                case CANCELLING -> cancelsAcrossE();
            };
        }
    }

    /** A handover that has been brought into the state of a scene. */
    private static final class Trial {
        final Lab lab = new Lab().copying();
        final Scene scene;
        final Place to;
        final End source;
        End target;

        Trial(Scene scene) {
            this.scene = scene;
            to = scene.way().target(scene.to());
            if (scene.way().hasOwnTarget() && (scene.state() == RESERVING || scene.state() == CONNECTING)) {
                lab.paths.delay(to.node(), scene.state() == RESERVING ? Slow.RESERVE : Slow.CONNECT);
            }
            ask();
            source = scene.way() == Way.FROM_THE_ANCHOR ? lab.upstream : lab.serving;
            if (scene.state() != RESERVING) {
                target = lab.targetAt(to);
                advance(scene.state());
            }
            assertThat(status()).as(lab::toString).isEqualTo(scene.state().name());
            lab.quiet();
        }

        private void ask() {
            Place first = Place.first(scene.from());
            switch (scene.way()) {
                case LOCAL, TO_A_RELAY -> lab.speech(first).require(to);
                case FROM_THE_ANCHOR -> lab.prepare(scene.onE(), to);
                case WITHIN_THE_RELAY, THROUGH_THE_ANCHOR ->
                    lab.relayed(scene.from(), first).quiet().require(to);
                default -> {
                    lab.speech(first).move(Place.east(scene.from())).quiet();
                    String msc = scene.way().hasOwnTarget() ? Lab.NUMBER : Place.WEST.number();
                    lab.prepareSubsequent(scene.onE(), to, msc);
                }
            }
        }

        private void advance(HandoverState state) {
            switch (state) {
                case REQUESTED -> {}
                case QUEUED -> fromTarget(Step.QUEUING);
                case CONNECTING -> fromTarget(Step.ACKNOWLEDGE);
                case CANCELLING -> source.say(Dialect.IU.cancel());
                default -> lab.acknowledge(to);
            }
            if (state == DETECTED || state == AWAITING_RETURN) {
                fromTarget(state == DETECTED ? Step.DETECT : Step.FAILURE);
            }
        }

        private void fromTarget(Step step) {
            target.say(scene.ofTarget().of(step));
        }

        Dialect dialectOf(End end) {
            return end == target ? scene.ofTarget() : end instanceof FakeDialogue ? scene.onE() : end.dialect;
        }

        String status() {
            return lab.records.isEmpty()
                    ? lab.call().handover.state.name()
                    : Table.lowerCase(lab.records.get(0).outcome());
        }
    }

    static Stream<Scene> scenes() {
        return Stream.of(Way.values())
                .flatMap(way -> Dialect.both().stream()
                        .flatMap(from -> Dialect.both().stream()
                                .flatMap(to -> Stream.of(HandoverState.values())
                                        .map(state -> new Scene(way, from, to, state)))))
                .filter(Scene::canBe);
    }

    @Test
    void eachDialectHasAMessageForEachOfItsSteps() {
        for (Step step : Step.values()) {
            List<Pdu> messages = Dialect.both().stream()
                    .map(dialect -> dialect.of(step))
                    .filter(pdu -> pdu != null)
                    .toList();
            assertThat(messages.isEmpty()).as("%s", step).isEqualTo(step == Step.DECLINE);
            assertThat(messages)
                    .allSatisfy(
                            pdu -> assertThat(Lab.RULES.stepOf(Signal.of(pdu))).isEqualTo(step));
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void everyStepOfTheSource(Scene scene) {
        Trial probe = new Trial(scene);
        for (Step step : Step.values()) {
            Pdu pdu = probe.dialectOf(probe.source).of(step);
            if (pdu != null) {
                String expected = reaches(probe.source, scene, pdu) ? afterSource(scene, step) : null;
                check(scene, step, expected, trial -> trial.source.say(pdu));
            }
        }
    }

    private static String afterSource(Scene scene, Step step) {
        HandoverState state = scene.state();
        if (step == Step.REQUIRED && state == CANCELLING) {
            return "cancelled";
        }
        boolean targetMustLetGo = scene.cancelsAcrossE() && state != RESERVING && state != AWAITING_RETURN;
        if (step == Step.CANCEL && targetMustLetGo) {
            return CANCELLING.name();
        }
        return step == Step.CANCEL || step == Step.FAILURE ? NEXT.at(state, "cancel") : null;
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void everyStepOfTheTarget(Scene scene) {
        End target = new Trial(scene).target;
        for (Step step : Step.values()) {
            Pdu pdu = scene.ofTarget().of(step);
            if (pdu != null && target != null) {
                String expected = reaches(target, scene, pdu) ? afterTarget(scene, step) : null;
                check(scene, step, expected, trial -> trial.target.say(pdu));
            }
        }
    }

    private static String afterTarget(Scene scene, Step step) {
        Step letGo = scene.way().hasOwnTarget() ? Step.RELEASE_COMPLETE : Step.CANCEL_ACKNOWLEDGE;
        String column =
                switch (step) {
                    case QUEUING, ACKNOWLEDGE, DETECT, COMPLETE, FAILURE -> Table.lowerCase(step);
                    case RELEASE_REQUEST -> "failure";
                    default -> step == letGo ? "let go" : null;
                };
        String next = column == null ? null : NEXT.at(scene.state(), column);
        if (AWAITING_RETURN.name().equals(next) && scene.way() == Way.FROM_THE_ANCHOR) {
            return "failure"; // the mobile can only go back to the anchor
        }
        boolean needsTrunk = scene.way() == Way.TO_A_RELAY || scene.way() == Way.TO_A_THIRD_MSC;
        return next != null && step == Step.ACKNOWLEDGE && needsTrunk ? CONNECTING.name() : next;
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void everyStepOfTheCore(Scene scene) {
        End core = new Trial(scene).lab.upstream;
        for (Step step : Step.values()) {
            Pdu pdu = core.dialect.of(step);
            if (pdu != null && core instanceof FakeConnection) {
                check(
                        scene,
                        step,
                        step == Step.RELEASE_COMMAND ? "cleared" : null,
                        trial -> trial.lab.upstream.say(pdu));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void eachStateLastsAsLongAsItsTimer(Scene scene) {
        Duration patience =
                switch (scene.state()) {
                    case RESERVING -> Duration.ofHours(1);
                    case CONNECTING -> scene.way().hasOwnTarget() ? Duration.ofHours(1) : Lab.TIMEOUTS.circuit();
                    case REQUESTED -> answerTime(scene.way());
                    case QUEUED -> Lab.TIMEOUTS.queuing();
                    case CANCELLING -> Lab.TIMEOUTS.release();
                    default -> Lab.TIMEOUTS.completion();
                };
        boolean trunk = scene.state() == CONNECTING && !scene.way().hasOwnTarget();
        check(scene, "almost", null, trial -> trial.lab.pass(patience.minusMillis(1)));
        check(
                scene,
                "timeout",
                trunk ? "failure" : NEXT.at(scene.state(), "timeout"),
                trial -> trial.lab.pass(patience));
    }

    private static Duration answerTime(Way way) {
        if (way.hasOwnTarget()) {
            return Lab.TIMEOUTS.allocation();
        }
        return way == Way.THROUGH_THE_ANCHOR ? Lab.TIMEOUTS.subsequent() : Lab.TIMEOUTS.prepare();
    }

    static Stream<Scene> waitingForAPath() {
        return scenes().filter(scene -> scene.state() == RESERVING || scene.state() == CONNECTING);
    }

    @ParameterizedTest
    @MethodSource("waitingForAPath")
    void aPathThatFailsFailsTheHandoverAndNotTheCall(Scene scene) {
        boolean own = scene.way().hasOwnTarget();
        check(scene, "ready", scene.state() == RESERVING ? REQUESTED.name() : "EXECUTING", trial -> {
            if (own) {
                trial.lab.paths.succeed(trial.to.node());
            } else {
                last(trial.lab.network.circuits).user.onAddressComplete();
            }
        });
        check(scene, "failed", "failure", trial -> {
            if (own) {
                trial.lab.paths.fail(trial.to.node());
            } else {
                last(trial.lab.network.circuits).hangUp();
            }
            assertThat(trial.lab.control.callCount()).isEqualTo(scene.way() == Way.FROM_THE_ANCHOR ? 0 : 1);
        });
    }

    private static boolean reaches(End end, Scene scene, Pdu pdu) {
        boolean atRelay = scene.way().compareTo(Way.FROM_THE_ANCHOR) >= 0;
        return end instanceof FakeConnection || Lab.RULES.crossesE(pdu, atRelay ? Towards.RELAY : Towards.ANCHOR);
    }

    /** @param expected null if the state must stay */
    private static void check(Scene scene, Object what, String expected, Consumer<Trial> event) {
        Trial original = new Trial(scene);
        Trial copy = new Trial(scene);
        copy.lab.failOver();
        for (Trial trial : List.of(original, copy)) {
            event.accept(trial);
            assertThat(trial.status())
                    .as(() -> what + (trial == copy ? ", on the copy\n" : "\n") + trial.lab)
                    .isEqualTo(expected == null ? scene.state().name() : expected);
            trial.lab.assertNothingIsLeft();
        }
        assertThat(copy.lab.network.log).as("%s", what).containsExactlyInAnyOrderElementsOf(original.lab.network.log);
    }
}
