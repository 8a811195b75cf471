package org.baton.sigtran.sccp;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.Lab.filler;
import static org.baton.sigtran.sccp.OptionalPart.NONE;

import java.util.List;
import org.baton.base.Octets;
import org.baton.sigtran.Lab;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.ConnectionListener.End;
import org.baton.sigtran.sccp.SccpMessage.Cc;
import org.baton.sigtran.sccp.SccpMessage.Cr;
import org.baton.sigtran.sccp.SccpMessage.Cref;
import org.baton.sigtran.sccp.SccpMessage.Dt1;
import org.baton.sigtran.sccp.SccpMessage.Err;
import org.baton.sigtran.sccp.SccpMessage.It;
import org.baton.sigtran.sccp.SccpMessage.Rlc;
import org.baton.sigtran.sccp.SccpMessage.Rlsd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest {
    private static final SccpAddress US = SccpAddress.ofPointCode(200, 254);
    private static final Settings SMALL = Settings.DEFAULTS.withSccp(SccpSettings.DEFAULTS
            .withLimits(new SccpSettings.Limits(2, 600, 2, 1, 1))
            .withReferences(new ReferenceRange(1, 3, 0)));

    private final Lab lab = new Lab();
    private final Sccp sccp = lab.point(200, SMALL).sccp();
    private final Lab.Puppet peer = lab.puppet(100, 200);
    private final Subscriber user = new Subscriber();

    ConnectionTest() {
        sccp.register(254, user);
    }

    private Connection request(int octets) {
        return sccp.connect(200, 100, 254, filler(octets), user);
    }

    private Connection established() {
        Connection connection = request(0);
        peer.send(new Cc(connection.localReference(), 77, 2, NONE));
        peer.take();
        return connection;
    }

    @Test
    void aRequestCarries128OctetsAndLongerDataFollowsTheConfirm() {
        request(128);
        request(129);
        assertThat(peer.takeSccp()).map(cr -> ((Cr) cr).optional().data()).containsExactly(filler(128), Octets.EMPTY);
        peer.send(new Cc(2, 77, 2, NONE));
        assertThat(peer.takeSccp()).containsExactly(new Dt1(77, false, filler(129)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 200})
    void anEmptyOrOverlongRequestIsConfirmed(int octets) {
        OptionalPart optional =
                octets == 0 ? NONE : OptionalPart.of(new OptionalPart.Parameter(OptionalPart.DATA, filler(octets)));
        peer.send(new Cr(77, 2, US, optional));
        peer.send(new Dt1(1, false, filler(3)));
        assertThat(peer.takeSccp()).containsExactly(new Cc(77, 1, 2, NONE));
        assertThat(user.data).isEqualTo(octets == 0 ? List.of(filler(3)) : List.of(filler(octets), filler(3)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 255, 256, 510, 511, 600})
    void longDataIsSegmentedAndJoined(int octets) {
        Subscriber far = new Subscriber();
        lab.point(300, SMALL).sccp().register(254, far);
        sccp.connect(200, 300, 254, Octets.EMPTY, user).send(filler(octets));
        lab.settle();
        assertThat(far.data).containsExactly(filler(octets));
        assertThat(lab.traffic).hasSize(2 + (octets + 254) / 255);
    }

    @Test
    void aMessagePastTheLimitIsNotSentAndEndsTheConnectionThatBringsIt() {
        assertThat(established().send(filler(601))).isFalse();
        peer.send(new Dt1(1, true, filler(255)));
        peer.send(new Dt1(1, true, filler(255)));
        peer.send(new Dt1(1, false, filler(91)));
        assertThat(peer.takeSccp()).containsExactly(new Rlsd(77, 1, 4, NONE));
        assertThat(user.data).isEmpty();
        assertThat(user.events).containsExactly(End.PROTOCOL_ERROR);
        assertThat(lab.faults).containsExactly("sccp LIMIT", "sccp LIMIT");
    }

    @Test
    void onlySoManyMessagesWaitForTheConfirm() {
        Connection connection = request(0);
        assertThat(List.of(connection.send(filler(1)), connection.send(filler(2)), connection.send(filler(3))))
                .containsExactly(true, true, false);
        peer.take();
        peer.send(new Cc(1, 77, 2, NONE));
        assertThat(peer.takeSccp()).containsExactly(new Dt1(77, false, filler(1)), new Dt1(77, false, filler(2)));
    }

    @Test
    void connectionsPastTheLimitAreRefusedAndReferencesGoRound() {
        established();
        Connection second = established();
        assertThat(request(0)).isNull();
        peer.send(new Cr(78, 2, US, NONE));
        assertThat(peer.takeSccp()).containsExactly(new Cref(78, 7, NONE));
        second.drop();
        Connection third = request(0);
        third.drop();
        assertThat(List.of(third.localReference(), request(0).localReference())).containsExactly(3, 2);
    }

    @Test
    void anIdleConnectionIsTestedWellWithinThreeMinutesAndEndsWithASilentPeer() {
        established();
        lab.pass(ofSeconds(90));
        assertThat(peer.takeSccp()).containsExactly(new It(77, 1, 2, 0, 0));
        lab.pass(ofMinutes(14));
        assertThat(user.events).containsExactly(End.INACTIVE);
    }

    @Test
    void twoIdleEndsKeepEachOtherAlive() {
        lab.point(300, SMALL).sccp().register(254, new Subscriber());
        Connection connection = sccp.connect(200, 300, 254, Octets.EMPTY, user);
        lab.pass(ofHours(24));
        assertThat(connection.isOpen()).isTrue();
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void aLateConfirmIsReleased() {
        request(0).release();
        peer.take();
        lab.pass(ofSeconds(50));
        peer.send(new Cc(1, 77, 2, NONE));
        assertThat(peer.takeSccp()).containsExactly(new Rlsd(77, 1, 0, NONE));
        assertThat(sccp.connections()).isOne();
        peer.send(new Rlc(1, 77));
        assertThat(sccp.connections()).isZero();
        assertThat(user.events).isEmpty();
    }

    @Test
    void silenceEndsARequestAndARelease() {
        established().release();
        request(0);
        lab.pass(ofMinutes(3));
        assertThat(peer.takeSccp()).filteredOn(Rlsd.class::isInstance).hasSize(7);
        assertThat(user.events).containsExactly(End.NO_ANSWER);
        assertThat(sccp.connections() + lab.timers.running()).isZero();
    }

    @Test
    void crossingReleasesAreNoFault() {
        established().release();
        peer.send(new Rlsd(1, 77, 0, NONE));
        peer.send(new Rlc(1, 77));
        assertThat(peer.takeSccp()).containsExactly(new Rlsd(77, 1, 0, NONE), new Rlc(77, 1));
        assertThat(sccp.connections()).isZero();
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void refusalsGoBothWays() {
        request(0);
        peer.take();
        peer.send(new Cref(1, 0, NONE));
        peer.send(new Cr(77, 2, SccpAddress.ofPointCode(200, 142), NONE));
        assertThat(user.events).containsExactly(End.REFUSED);
        assertThat(peer.takeSccp()).containsExactly(new Cref(77, 0x13, NONE));
    }

    @Test
    void aStrangerCannotTouchAConnection() {
        Connection connection = established();
        Lab.Puppet stranger = lab.puppet(300, 200);
        stranger.send(new Dt1(1, false, filler(1)));
        stranger.send(new Rlsd(1, 77, 0, NONE));
        assertThat(stranger.takeSccp()).containsExactly(new Err(77, 2));
        assertThat(connection.isOpen()).isTrue();
        assertThat(user.data).isEmpty();
    }

    @Test
    void messagesForNoConnectionAreAnswered() {
        peer.send(new Rlsd(9, 77, 0, NONE));
        peer.send(new Cc(9, 77, 2, NONE));
        assertThat(peer.takeSccp()).containsExactly(new Rlc(77, 9), new Err(77, 0));
    }

    @Test
    void aTruncatedMessageIsCountedAndCostsNothing() {
        Connection connection = established();
        peer.send(Transfer.SCCP, Octets.fromHex("060100000001ff00"));
        assertThat(lab.faults).containsExactly("sccp MALFORMED");
        assertThat(connection.isOpen()).isTrue();
    }
}
