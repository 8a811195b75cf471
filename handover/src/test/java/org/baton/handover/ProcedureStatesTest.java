package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.handover.Dialect.Why;
import org.baton.handover.SlowPaths.Slow;
import org.baton.rules.Causes;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every event in every state of an assignment and of a security command (TS 23.009 12.8), in line, after a handover and
 * at a relay, for each pair of protocols. Each is tried again on a gateway that has only the call's copy.
 */
class ProcedureStatesTest {
    /**
     * The next state, or what call control is told. An empty cell changes nothing. The last three columns are a whole
     * handover; RETRY is INTERRUPTED by a directed retry.
     */
    private static final Table ASSIGNMENT = new Table("""
            |             | grant   | refusal | triggered   | retry       | queuing | silence  | refused | reverted | arrived |
            | RESERVING   |         |         |             |             |         |          |         |          | granted |
            | ASKED       | granted | failed  | INTERRUPTED | INTERRUPTED |         |          | CROSSED | IN_DOUBT | granted |
            | CROSSED     | granted | failed  | ASKED       | INTERRUPTED |         |          |         | IN_DOUBT | granted |
            | IN_DOUBT    | granted | failed  | ASKED       | INTERRUPTED | ASKED   | ASKED    | ASKED   | ASKED    | granted |
            | INTERRUPTED | granted | failed  |             |             |         | REPEATED | ASKED   | ASKED    | granted |
            | RETRY       | granted | failed  |             |             |         | failed   | failed  | failed   | granted |
            | REPEATED    | granted | failed  | failed      | INTERRUPTED |         |          | CROSSED | IN_DOUBT | granted |
            | CARRIED     | granted |         |             |             |         |          | ASKED   | ASKED    | granted |
            | CONNECTING  |         |         |             |             |         |          |         |          | granted |
            """);

    /** A handover cannot carry new keys, so the command is put to the new leg. */
    private static final Table SECURITY = new Table("""
            |             | grant   | refusal | triggered   | silence  | refused | reverted | arrived |
            | ASKED       | granted | failed  | INTERRUPTED |          | CROSSED | IN_DOUBT | ASKED   |
            | CROSSED     | granted | failed  | ASKED       |          |         | IN_DOUBT | ASKED   |
            | IN_DOUBT    | granted | failed  | ASKED       | ASKED    | ASKED   | ASKED    | ASKED   |
            | INTERRUPTED | granted | failed  |             | REPEATED | ASKED   | ASKED    | ASKED   |
            | REPEATED    | granted | failed  | failed      |          | CROSSED | IN_DOUBT | ASKED   |
            | CARRIED     | granted | failed  |             |          | ASKED   | ASKED    | ASKED   |
            """);

    enum Where {
        IN_LINE,
        MOVED,
        RELAY
    }

    record Scene(Step request, Where where, Dialect control, Dialect radio, String row) {
        Table table() {
            return request == Step.ASSIGNMENT_REQUEST ? ASSIGNMENT : SECURITY;
        }

        String state() {
            return row.equals("RETRY") ? "INTERRUPTED" : row;
        }

        boolean waitsForAPath() {
            return row.equals("RESERVING") || row.equals("CONNECTING");
        }

        boolean canBe() {
            return where != Where.IN_LINE || (control == radio && !waitsForAPath());
        }
    }

    /** A request that has been brought into the state of a scene. */
    private static final class Trial {
        final Lab lab = new Lab().copying();
        final Scene scene;
        final Place elsewhere;

        Trial(Scene scene) {
            this.scene = scene;
            elsewhere = Place.first(scene.radio());
            Place at = Place.second(scene.radio());
            switch (scene.where()) {
                case IN_LINE -> lab.speech(at);
                case MOVED -> lab.speech(Place.first(scene.control())).move(at);
                case RELAY ->
                    lab.relayed(scene.control(), Place.first(scene.control())).move(at);
            }
            if (scene.waitsForAPath()) {
                lab.paths.delay(at.node(), scene.row().equals("RESERVING") ? Slow.RESERVE : Slow.CONNECT);
            }
            lab.quiet().down(scene.request());
            List<String> way =
                    switch (scene.row()) {
                        case "CROSSED" -> List.of("refused");
                        case "IN_DOUBT" -> List.of("reverted");
                        case "INTERRUPTED" -> List.of("triggered");
                        case "RETRY" -> List.of("retry");
                        case "REPEATED" -> List.of("triggered", "silence");
                        case "CARRIED" -> List.of("triggered", "required");
                        case "CONNECTING" -> List.of("grant");
                        default -> List.of();
                    };
            way.forEach(this::play);
            assertThat(status()).as(lab::toString).isEqualTo(scene.state());
            lab.quiet();
        }

        void play(String event) {
            Step failure = scene.request().failure();
            switch (event) {
                case "grant" -> lab.up(scene.request().success());
                case "refusal" -> lab.up(failure);
                case "triggered" -> lab.serving.say(scene.radio().refusal(failure, Why.RELOCATION_TRIGGERED));
                case "retry" -> lab.serving.say(scene.radio().refusal(failure, Why.DIRECTED_RETRY));
                case "queuing" -> lab.up(Step.QUEUING);
                case "silence" -> lab.pass(Lab.TIMEOUTS.retry());
                default -> handOver(event);
            }
        }

        private void handOver(String outcome) {
            if (lab.call().handover == null) {
                lab.require(elsewhere);
            }
            if (outcome.equals("refused")) {
                lab.targetAt(elsewhere).say(scene.radio().of(Step.FAILURE));
            } else if (outcome.equals("reverted")) {
                lab.acknowledge(elsewhere);
                lab.serving.say(scene.radio().cancel());
            } else if (outcome.equals("arrived")) {
                lab.arrive(elsewhere);
            }
        }

        /** The state, unless call control has been answered; and then it must be once, and never with that cause. */
        String status() {
            List<String> status = new ArrayList<>();
            for (Pdu pdu : lab.upstream.received) {
                Step step = Lab.RULES.stepOf(Signal.of(pdu));
                assertThat(Causes.isRelocationTriggered(Signal.of(pdu))).isFalse();
                if (step == scene.request().success() || step == scene.request().failure()) {
                    status.add(step == scene.request().success() ? "granted" : "failed");
                }
            }
            Procedure procedure = lab.call().procedures.find(scene.request());
            if (procedure != null) {
                status.add(procedure.state.name());
            }
            return String.join(" and ", status);
        }
    }

    static Stream<Scene> scenes() {
        List<Scene> scenes = new ArrayList<>();
        for (Where where : Where.values()) {
            for (Dialect control : Dialect.both()) {
                for (Dialect radio : Dialect.both()) {
                    ASSIGNMENT
                            .rowNames()
                            .forEach(row -> scenes.add(new Scene(Step.ASSIGNMENT_REQUEST, where, control, radio, row)));
                    SECURITY.rowNames()
                            .forEach(row -> scenes.add(new Scene(Step.SECURITY_COMMAND, where, control, radio, row)));
                }
            }
        }
        return scenes.stream().filter(Scene::canBe);
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void everyEvent(Scene scene) {
        for (String event : scene.table().columnNames()) {
            check(scene, event, scene.table().at(scene.row(), event), trial -> trial.play(event));
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void noOtherStepOfTheRadioNodeIsTakenForAnAnswer(Scene scene) {
        Step request = scene.request();
        List<Step> inTheTable =
                List.of(request.success(), request.failure(), Step.QUEUING, Step.REQUIRED, Step.CANCEL, Step.FAILURE);
        for (Step step : Step.values()) {
            if (scene.radio().of(step) != null && !inTheTable.contains(step)) {
                check(scene, step, null, trial -> trial.lab.up(step));
            }
        }
    }

    static Stream<Scene> waitingForAPath() {
        return scenes().filter(Scene::waitsForAPath);
    }

    @ParameterizedTest
    @MethodSource("waitingForAPath")
    void aPathDecidesTheStatesThatWaitForIt(Scene scene) {
        String ready = scene.row().equals("RESERVING") ? "ASKED" : "granted";
        check(scene, "ready", ready, trial -> trial.lab.paths.succeed(trial.lab.place.node()));
        check(scene, "failed", "failed", trial -> trial.lab.paths.fail(trial.lab.place.node()));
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
                    .isEqualTo(expected == null ? scene.state() : expected);
        }
        assertThat(copy.lab.network.log).as("%s", what).isEqualTo(original.lab.network.log);
        original.lab.assertNothingIsLeft();
        copy.lab.assertNothingIsLeft();
    }
}
