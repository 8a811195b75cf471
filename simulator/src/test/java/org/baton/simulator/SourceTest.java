package org.baton.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.map.Parameters;
import org.baton.ranap.MessageType;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.TargetToSourceContainer;
import org.baton.simulator.Plan.Crossing;
import org.junit.jupiter.api.Test;

/** What a source says when a request meets its handover. The test speaks for an MSC, since the core has no handover. */
class SourceTest {
    private static final String REQUIRED = "RELOCATION REQUIRED 43";
    private static final String GRANTED = "RAB ASSIGNMENT RESPONSE";
    private static final String TRIGGERED = "RAB ASSIGNMENT RESPONSE 6";

    private final Lab lab = new Lab();
    private final Plan plan = Plan.to(Lab.WEST_AREA);

    @Test
    void anRnsAlwaysFailsTheRabBeforeADirectedRetry() {
        Mobile mobile = call(Lab.AREA);

        mobile.network().assign(Bearer.AMR, Answer.unannouncedRetry(Plan.to(Lab.WEST_CELL)));

        assertThat(said()).containsExactly("RAB ASSIGNMENT RESPONSE 45", "RELOCATION REQUIRED 45");
    }

    @Test
    void aBssMayLeaveTheFailureOut() {
        call(Lab.CELL).network().assign(Bearer.AMR, Answer.directedRetry(plan, Duration.ofMillis(20)));
        assertThat(said()).containsExactly("ASSIGNMENT FAILURE 13", "HANDOVER REQUIRED 13");

        call(Lab.CELL).network().assign(Bearer.AMR, Answer.unannouncedRetry(plan));
        assertThat(said()).containsExactly("HANDOVER REQUIRED 13");
    }

    @Test
    void anRnsEndsAQueuedAssignmentBeforeItAsksForARelocation() {
        Mobile mobile = call(Lab.AREA);
        mobile.network().assign(Bearer.AMR, Answer.ACCEPT.after(Duration.ofSeconds(1)));
        lab.settle();

        mobile.handOver(plan.crossing(Crossing.INTERRUPTS));

        assertThat(said()).containsExactly(TRIGGERED, REQUIRED);
    }

    @Test
    void anRnsRefusesOrServesARequestWhileItPrepares() {
        cross(Crossing.REFUSES);
        assertThat(said()).containsExactly(REQUIRED, TRIGGERED);

        cross(Crossing.SERVES);
        assertThat(said()).containsExactly(REQUIRED, GRANTED);
    }

    @Test
    void anRnsThatGivesWayGoesOnOnlyWhenItsCancelIsAcknowledged() {
        Mobile mobile = cross(Crossing.GIVES_WAY);
        assertThat(said()).containsExactly(REQUIRED, "RELOCATION CANCEL 32");

        mobile.network().send(IuMscDialect.INSTANCE.cancelAcknowledge(), Parameters.EMPTY);

        assertThat(said()).containsExactly(GRANTED);
    }

    @Test
    void anRnsIgnoresAllFromTheCommandUntilItsCancelIsAcknowledged() {
        Mobile mobile = cross(Crossing.SUSPENDS);
        RanapMessage command = RanapMessage.builder(MessageType.RELOCATION_COMMAND)
                .add(RanapIe.TARGET_TO_SOURCE_CONTAINER, new TargetToSourceContainer(Rrc.command(Lab.WEST_AREA, 1)))
                .build();
        mobile.network().send(Signal.of(command), Parameters.EMPTY);
        assertThat(said()).containsExactly(REQUIRED, "RELOCATION CANCEL 10");

        mobile.downlink().send(0);
        mobile.network().send(IuMscDialect.INSTANCE.cancelAcknowledge(), Parameters.EMPTY);
        mobile.downlink().send(0);

        assertThat(said()).isEmpty();
        assertThat(mobile.downlink().received()).containsExactly(1);
    }

    @Test
    void aCallGoesBackToSignalling() {
        for (Cell cell : List.of(Lab.CELL, Lab.TDM_CELL, Lab.AREA)) {
            Mobile mobile = lab.call(cell, Profile.DEFAULT);
            assertThat(mobile.network().bearers()).containsExactly(Bearer.AMR);
            assertThat(mobile.radio().isCiphered()).isTrue();

            assertThat(lab.stage.perform(() -> mobile.network().assign(Bearer.SIGNALLING, Answer.refuse(19))))
                    .isEqualTo(Result.of(Result.Outcome.REFUSED, 19));
            assertThat(lab.stage.perform(() -> mobile.network().assign(Bearer.SIGNALLING, Answer.ACCEPT)))
                    .isEqualTo(Result.DONE);

            assertThat(mobile.network().bearers()).isEmpty();
            assertThat(mobile.radio().bearers()).isEmpty();
            lab.finish(mobile);
        }
    }

    private Mobile call(Cell cell) {
        Mobile mobile = lab.call(cell, Profile.DEFAULT.with(Bearer.SIGNALLING));
        lab.seen.clear();
        return mobile;
    }

    private Mobile cross(Crossing crossing) {
        Mobile mobile = call(Lab.AREA);
        mobile.network().assign(Bearer.AMR, Answer.ACCEPT);
        mobile.handOver(Plan.to(Lab.WEST_AREA).crossing(crossing));
        return mobile;
    }

    /** What reaches the core next, each message with its cause. */
    private List<String> said() {
        lab.settle();
        List<String> names = new ArrayList<>();
        for (Observation each : lab.seen) {
            if (each.node().equals("core") && !each.sent()) {
                int cause = each.signals().get(0).cause();
                names.add(each.name() + (cause == Result.NO_CAUSE ? "" : " " + cause));
            }
        }
        lab.seen.clear();
        return names;
    }
}
