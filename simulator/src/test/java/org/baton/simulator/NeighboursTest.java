package org.baton.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.baton.map.MapError;
import org.baton.map.Parameter;
import org.baton.simulator.Plan.Move;
import org.baton.simulator.Profile.Authentication;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NeighboursTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private final Lab lab = new Lab();

    static Stream<Arguments> kinds() {
        return Stream.of(Lab.WEST_CELL, Lab.WEST_AREA)
                .flatMap(from -> Stream.of(Lab.EAST_CELL, Lab.EAST_AREA).map(to -> arguments(from, to)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void goesThereAndBackWithItsMessagesInOrder(Cell from, Cell to) {
        lab.west.withCircuits(true);
        Mobile mobile = lab.call(from, Profile.DEFAULT.with(Authentication.UMTS));
        for (Cell cell : List.of(to, from, to)) {
            CompletableFuture<Result> result =
                    mobile.handOver(Plan.to(cell).answered(Answer.ACCEPT.afterQueuing(Duration.ofMillis(20))));
            while (!result.isDone()) {
                lab.talk(mobile);
                lab.stage.pass(Duration.ofMillis(3));
            }
            assertThat(result.join().outcome()).isEqualTo(Outcome.COMPLETED);
            assertThat(mobile.cell()).isEqualTo(cell);
        }
        assertThat(lab.received("west", "ANM")).isEqualTo(2);
        assertThat(lab.stage.perform(() -> mobile.network().assign(Bearer.AMR_WB, Answer.ACCEPT)))
                .isEqualTo(Result.DONE);
        assertThat(lab.stage.perform(() -> mobile.network().cipher(Authentication.UMTS, Answer.ACCEPT)))
                .isEqualTo(Result.DONE);
        lab.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void keepsTheCallWhenAHandoverFails(Cell from, Cell to) {
        Mobile mobile = lab.call(from, Profile.DEFAULT);
        for (Cell cell : List.of(to, from)) {
            for (Answer answer : List.of(
                    Answer.REFUSE,
                    Answer.REFUSE.afterQueuing(SECOND),
                    Answer.error(MapError.DATA_MISSING),
                    Answer.REJECT)) {
                assertThat(lab.handOver(mobile, Plan.to(cell).answered(answer)).outcome())
                        .isEqualTo(Outcome.REFUSED);
            }
            assertThat(lab.handOver(mobile, Plan.to(cell).mobile(Move.REVERTS)).outcome())
                    .isEqualTo(Outcome.REVERTED);
            Plan slow = Plan.to(cell).answered(Answer.ACCEPT.after(SECOND)).cancelledAfter(Duration.ofMillis(100));
            assertThat(lab.handOver(mobile, slow).outcome()).isEqualTo(Outcome.CANCELLED);
            assertThat(lab.handOver(mobile, Plan.to(cell)).outcome()).isEqualTo(Outcome.COMPLETED);
        }
        lab.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aLostMobileEndsTheCall(Cell from, Cell to) {
        Mobile mobile = lab.call(from, Profile.DEFAULT);
        assertThat(lab.handOver(mobile, Plan.to(to).mobile(Move.IS_LOST)).outcome())
                .isEqualTo(Outcome.LOST);
        lab.assertClean();
    }

    @Test
    void aWrongKeyFailsTheHandover() {
        Mobile mobile = lab.call(Lab.WEST_CELL, Profile.DEFAULT.with(Authentication.UMTS));
        Plan keyless =
                Plan.to(Lab.EAST_AREA).editing(argument -> argument.without(Parameter.INTEGRITY_PROTECTION_INFO));
        assertThat(lab.handOver(mobile, keyless).outcome()).isEqualTo(Outcome.REVERTED);
        assertThat(lab.simulation.complaints()).singleElement().asString().contains("a wrong CK");
    }

    @Test
    void fallsBackToVersion2() {
        lab.east.withMapVersion(2);
        lab.west.withCircuits(true);
        Mobile mobile = lab.call(Lab.WEST_CELL, Profile.DEFAULT);
        assertThat(lab.handOver(mobile, Plan.to(Lab.EAST_AREA)).outcome()).isEqualTo(Outcome.REFUSED);
        for (Cell cell : List.of(Lab.EAST_CELL, Lab.WEST_CELL, Lab.EAST_CELL)) {
            assertThat(lab.handOver(mobile, Plan.to(cell)).outcome()).isEqualTo(Outcome.COMPLETED);
        }
        assertThat(lab.received("west", Observation.CONTEXT_REFUSED)).isEqualTo(3);
        lab.finish(mobile);
    }

    @Test
    void aLaterBearerGetsItsCircuitByASecondPrepareHandover() {
        lab.west.withCircuits(true);
        Mobile mobile = lab.call(Lab.WEST_AREA, Profile.DEFAULT);
        lab.handOver(mobile, Plan.to(Lab.EAST_AREA));
        assertThat(lab.stage.perform(() -> mobile.addBearer(Bearer.DATA))).isEqualTo(Result.DONE);
        lab.settle();
        assertThat(lab.received("east", "prepareHandover")).isEqualTo(2);
        assertThat(lab.east.held()).containsEntry("circuits", 2);
        lab.finish(mobile);
    }

    @Test
    void goesOnWithOneBearerWhereThereIsNoMulticall() {
        lab.west.withCircuits(true);
        for (int limit = 1; limit <= 2; limit++) {
            lab.east.withMulticallLimit(limit);
            Mobile mobile = lab.call(Lab.WEST_AREA, Profile.DEFAULT);
            assertThat(lab.stage.perform(() -> mobile.addBearer(Bearer.DATA))).isEqualTo(Result.DONE);
            assertThat(lab.handOver(mobile, Plan.to(Lab.EAST_AREA).withContainerOf(600))
                            .outcome())
                    .isEqualTo(Outcome.COMPLETED);
            assertThat(mobile.radio().bearers()).hasSize(limit);
            assertThat(lab.east.held()).containsEntry("circuits", limit);
            lab.finish(mobile);
        }
    }
}
