package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.baton.handover.HandoverRecord;
import org.baton.sigtran.mtp.VirtualNetwork;
import org.baton.simulator.Answer;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Plan.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each wait ends when its own timeout does, which is set to 3 s here. */
class TimeoutsTest {
    private static final long SET = 3_000;
    private static final Duration NEVER = Duration.ofSeconds(50);

    private static Triangle with(Site site, String timeout, Site... simulated) {
        return new Triangle(Layout.DEFAULT.simulating(simulated).with(site, "timeouts: {" + timeout + ": 3s}"));
    }

    private static void assertTimedOut(Triangle net, Site site) {
        HandoverRecord record = net.lastRecord(site);
        assertThat(record.outcome()).isEqualTo(HandoverRecord.Outcome.TIMEOUT);
        assertThat(record.endedAt() - record.startedAt()).isBetween(SET, SET + 10);
    }

    @Test
    void allocation() {
        Triangle net = with(Site.B, "allocation");
        Mobile mobile = net.call(Site.A.umts());

        assertThat(net.handOver(mobile, Plan.to(Site.B.umts()).answered(Answer.SILENCE))
                        .cause())
                .isEqualTo(7);
        assertTimedOut(net, Site.B);
        net.finish(mobile);
    }

    @ParameterizedTest
    @EnumSource(names = {"A", "B"})
    void queuing(Site site) {
        Triangle net = with(site, "queuing");
        Mobile mobile = net.call(Site.A.gsm());

        net.handOver(mobile, Plan.to(Site.B.gsm()).answered(Answer.ACCEPT.afterQueuing(NEVER)));
        assertTimedOut(net, site);
        net.finish(mobile);
    }

    @Test
    void prepareAndALateAnswerIsAborted() {
        Triangle net = with(Site.A, "prepare");
        Mobile mobile = net.call(Site.A.gsm());

        net.handOver(mobile, Plan.to(Site.B.gsm()).answered(Answer.ACCEPT.after(Duration.ofSeconds(4))));
        assertTimedOut(net, Site.A);
        net.stage.pass(Duration.ofSeconds(2));
        assertThat(net.gateways.get(Site.B).control().callCount()).isZero();
        net.finish(mobile);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void subsequentAndTheAnchorIsTold(boolean umts) {
        Triangle net = with(Site.B, "subsequent");
        Mobile mobile = net.move(net.call(Site.A.gsm()), Site.B.cell(umts, 0));

        net.handOver(mobile, Plan.to(Site.A.umts()).answered(Answer.SILENCE));
        assertTimedOut(net, Site.B);
        assertThat(net.lastRecord(Site.A).outcome()).isEqualTo(HandoverRecord.Outcome.CANCELLED);
        net.finish(mobile);
    }

    @ParameterizedTest
    @EnumSource(names = {"A", "B"})
    void completion(Site site) {
        Triangle net = with(site, "completion");

        net.handOver(net.call(Site.A.umts()), Plan.to(Site.B.umts()).mobile(Move.IS_LOST));
        net.assertClean();
        assertTimedOut(net, site);
    }

    @Test
    void endSignal() {
        Triangle net = with(Site.B, "end-signal");
        Mobile mobile = net.move(net.call(Site.A.gsm()), Site.B.gsm());

        net.stage.pass(Duration.ofMillis(SET - 200));
        assertThat(mobile.isConnected()).isTrue();
        net.stage.pass(Duration.ofMillis(300));
        assertThat(mobile.isConnected()).isFalse();
        net.assertClean();
    }

    /** Without REL, the relay holds its radio side for that long (TS 29.010 4.7.1 note 1). */
    @Test
    void release() {
        Triangle net = new Triangle(Layout.DEFAULT.withCircuits(true).with(Site.B, "timeouts: {release: 3s}"));
        Mobile mobile = net.move(net.call(Site.A.gsm()), Site.B.umts());
        net.stage
                .network()
                .interfere(transfer -> transfer.service() == Triangle.ISUP
                        ? VirtualNetwork.Interference.DROP
                        : VirtualNetwork.Interference.DELIVER);

        mobile.network().clear();
        net.stage.pass(Duration.ofMillis(SET - 100));
        assertThat(net.received("B-rns0", "IU RELEASE COMMAND")).isEmpty();
        net.stage.network().interfere(VirtualNetwork.Interference.NONE);
        net.stage.pass(Duration.ofMillis(200));
        assertThat(net.last("B-rns0", "IU RELEASE COMMAND").signals().get(0).cause())
                .isEqualTo(83);
        net.assertClean();
    }
}
