package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.handover.CallSummary;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.simulator.Answer;
import org.baton.simulator.Bearer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Profile.Authentication;
import org.baton.simulator.Result;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a call does after its handover, wherever its legs differ (TS 29.010 4.7.4 and 4.8.4). */
class TrafficTest {
    /** Between them, these give each mix of protocols at the core, on E and at the radio node. */
    static Stream<List<Cell>> journeys() {
        List<List<Cell>> journeys = new ArrayList<>();
        for (Cell origin : List.of(Site.A.gsm(), Site.A.umts())) {
            for (boolean umts : new boolean[] {false, true}) {
                journeys.add(List.of(origin, Site.A.cell(umts, 1)));
                journeys.add(List.of(origin, Site.B.cell(umts, 0)));
                journeys.add(List.of(origin, Site.B.cell(umts, 0), Site.B.cell(!umts, 0)));
                journeys.add(List.of(origin, Site.B.umts(), Site.C.umts(), Site.C.cell(umts, 1)));
            }
        }
        return journeys.stream();
    }

    private static Mobile travel(Triangle net, List<Cell> journey, Profile profile) {
        return net.move(
                net.call(journey.get(0), profile), journey.stream().skip(1).toArray(Cell[]::new));
    }

    private static Cell end(List<Cell> journey) {
        return journey.get(journey.size() - 1);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void anAssignmentIsQueuedRefusedAndGranted(List<Cell> journey) {
        Triangle net = new Triangle(Layout.DEFAULT.withCircuits(true));
        Mobile mobile = travel(net, journey, Profile.DEFAULT.withServiceHandover());

        assertThat(net.perform(() -> mobile.network().assign(Bearer.DATA, Answer.REFUSE))
                        .outcome())
                .as(net::story)
                .isEqualTo(Result.Outcome.REFUSED);
        net.complete(() -> mobile.network().assign(Bearer.DATA, Answer.ACCEPT.afterQueuing(Duration.ofMillis(20))));

        assertThat(mobile.radio().bearers()).containsExactly(Bearer.DATA);
        assertThat(net.move(mobile, journey.get(0)).radio().bearers()).containsExactly(Bearer.DATA);
        net.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void newKeysReachTheRadioAndTheNextHandover(List<Cell> journey) {
        Triangle net = new Triangle();
        Mobile mobile = travel(net, journey, Profile.DEFAULT);

        assertThat(net.perform(() -> mobile.network().cipher(Authentication.GSM, Answer.REFUSE))
                        .outcome())
                .as(net::story)
                .isEqualTo(Result.Outcome.REFUSED);
        net.complete(() -> mobile.network().cipher(Authentication.GSM, Answer.ACCEPT));

        net.finish(net.move(mobile, Site.of(end(journey)).others().get(0).umts()));
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void aSignallingConnectionGetsItsFirstBearerAndCircuitLater(List<Cell> journey) {
        Triangle net = new Triangle(Layout.DEFAULT.withCircuits(true));
        Mobile mobile = travel(net, journey, Profile.DEFAULT.with(Bearer.SIGNALLING));
        assertThat(net.gateways.get(Site.A).circuits()).isZero();

        net.complete(() -> mobile.addCall(Bearer.AMR));

        assertThat(mobile.radio().bearers()).containsExactly(Bearer.AMR);
        assertThat(net.gateways.get(Site.A).circuits()).isEqualTo(Site.of(end(journey)) == Site.A ? 0 : 1);
        net.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void aCallIsHeldForASecondAndRetrieved(List<Cell> journey) {
        Triangle net = new Triangle(Layout.DEFAULT.withCircuits(true));
        Mobile mobile = travel(net, journey, Profile.DEFAULT);

        net.complete(mobile::hold);
        net.complete(() -> mobile.addCall(Bearer.AMR));
        net.move(mobile, journey.get(0));
        net.complete(mobile::endCall);
        net.complete(mobile::retrieve);

        assertThat(mobile.radio().bearers()).hasSize(1);
        net.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void aMoveAndARadioFailureReachTheCoreInItsOwnProtocol(List<Cell> journey) {
        Triangle net = new Triangle();
        boolean iu = journey.get(0).isUmts();
        Mobile mobile = travel(net, journey, Profile.DEFAULT);
        net.seen.clear();

        mobile.radio().reportMove(end(journey).withId(2), Result.NO_CAUSE);
        mobile.radio().requestClear(Result.NO_CAUSE);
        net.settle();

        assertThat(net.received("A-core", iu ? "LOCATION REPORT" : "HANDOVER PERFORMED"))
                .as(net::story)
                .hasSize(1);
        assertThat(net.last("A-core", iu ? "IU RELEASE REQUEST" : "CLEAR REQUEST")
                        .signals()
                        .get(0)
                        .cause())
                .isEqualTo(iu ? 46 : 0x01);
        net.assertClean();
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void aTraceAndTheImsiFollowTheMobile(List<Cell> journey) {
        Triangle net = new Triangle();
        Mobile mobile = net.call(journey.get(0));
        Octets reference = Octets.of(0x12, 0x34);
        mobile.network()
                .send(
                        journey.get(0).isUmts()
                                ? Signal.of(RanapMessage.builder(org.baton.ranap.MessageType.CN_INVOKE_TRACE)
                                        .add(RanapIe.TRACE_TYPE, Octets.of(1))
                                        .add(RanapIe.TRACE_REFERENCE, reference)
                                        .build())
                                : Signal.of(Bssmap.builder(MessageType.MSC_INVOKE_TRACE)
                                        .add(Ie.TRACE_TYPE, 1)
                                        .add(Ie.TRACE_REFERENCE, reference)
                                        .build()),
                        Parameters.EMPTY);
        net.settle();

        net.move(mobile, journey.stream().skip(1).toArray(Cell[]::new));

        Cell cell = end(journey);
        Signal trace = net.last(Site.nameOf(cell), cell.isUmts() ? "CN INVOKE TRACE" : "MSC INVOKE TRACE")
                .signals()
                .get(0);
        assertThat(
                        trace instanceof Signal.Iu iu
                                ? iu.get(RanapIe.TRACE_REFERENCE)
                                : ((Signal.A) trace).get(Ie.TRACE_REFERENCE))
                .isEqualTo(reference);
        assertThat(net.gateways.get(Site.of(cell)).control().calls().map(CallSummary::imsi))
                .containsExactly(mobile.imsi());
        net.finish(mobile);
    }

    @Test
    void theRelayAnswersAClassmarkRequestForAMobileInUmts() {
        Triangle net = new Triangle();
        Mobile mobile = net.move(net.call(Site.A.gsm()), Site.B.umts());
        Signal first = net.last("A-core", "CLASSMARK UPDATE").signals().get(0);

        mobile.network()
                .send(Signal.of(Bssmap.builder(MessageType.CLASSMARK_REQUEST).build()), Parameters.EMPTY);
        net.settle();

        assertThat(net.received("A-core", "CLASSMARK UPDATE")).hasSize(2);
        assertThat(net.last("A-core", "CLASSMARK UPDATE").signals()).containsExactly(first);
        net.finish(mobile);
    }

    @Test
    void aMessageThatMayNotCrossEIsCountedAndDropped() {
        Triangle net = new Triangle();
        Mobile mobile = net.move(net.call(Site.A.gsm()), Site.B.gsm());

        mobile.network().send(Signal.of(Bssmap.builder(MessageType.SUSPEND).build()), Parameters.EMPTY);
        net.settle();

        assertThat(net.received("B-bss0", "SUSPEND")).isEmpty();
        assertThat(net.ledgers.get(Site.A).faults).singleElement().asString().contains("may not cross");
        net.finish(mobile);
    }

    @Test
    void theGeranClassmarkOfAFailureIsSentWithTheNextRequest() {
        Triangle net = new Triangle(Layout.DEFAULT.simulating(Site.A));
        Octets classmark = Octets.of(0x01, 0x01, 0x08);
        Mobile mobile = net.move(net.call(Site.A.gsm()), Site.B.gsm());

        net.handOver(mobile, Plan.to(Site.B.umts()).answered(Answer.refuse(54).withGeranClassmark(classmark)));
        net.move(mobile, Site.A.umts());

        assertThat(net.last("A", "prepareSubsequentHandover").parameters().get(Parameter.GERAN_CLASSMARK))
                .isEqualTo(classmark);
        net.finish(mobile);
    }
}
