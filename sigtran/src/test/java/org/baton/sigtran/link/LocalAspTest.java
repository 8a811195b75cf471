package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.link.Recorder.sccp;
import static org.baton.sigtran.m3ua.MessageKind.ASPAC;
import static org.baton.sigtran.m3ua.MessageKind.ASPAC_ACK;
import static org.baton.sigtran.m3ua.MessageKind.ASPDN;
import static org.baton.sigtran.m3ua.MessageKind.ASPDN_ACK;
import static org.baton.sigtran.m3ua.MessageKind.ASPIA;
import static org.baton.sigtran.m3ua.MessageKind.ASPIA_ACK;
import static org.baton.sigtran.m3ua.MessageKind.ASPUP;
import static org.baton.sigtran.m3ua.MessageKind.ASPUP_ACK;
import static org.baton.sigtran.m3ua.MessageKind.DATA;
import static org.baton.sigtran.m3ua.MessageKind.DAUD;
import static org.baton.sigtran.m3ua.MessageKind.DAVA;
import static org.baton.sigtran.m3ua.MessageKind.DRST;
import static org.baton.sigtran.m3ua.MessageKind.DUNA;
import static org.baton.sigtran.m3ua.MessageKind.DUPU;
import static org.baton.sigtran.m3ua.MessageKind.NTFY;
import static org.baton.sigtran.m3ua.MessageKind.REG_REQ;
import static org.baton.sigtran.m3ua.MessageKind.REG_RSP;
import static org.baton.sigtran.m3ua.MessageKind.SCON;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.Parameter;
import org.junit.jupiter.api.Test;

class LocalAspTest extends Bench {
    private static LinkSettings.Builder towards(Integer... pointCodes) {
        return LinkSettings.connect("out", "127.0.0.1", 2905)
                .pointCodes(List.of(pointCodes))
                .timers(LinkTimers.DEFAULT.withHeartbeat(Duration.ZERO));
    }

    private static Peer active(Link link) {
        return new Peer(link).tell(ASPUP_ACK).tell(ASPAC_ACK).forget();
    }

    static Parameter key(int id, int pointCode) {
        return Parameter.ofNested(
                Parameter.ROUTING_KEY,
                List.of(
                        Parameter.of(Parameter.LOCAL_ROUTING_KEY_IDENTIFIER, id),
                        Parameter.of(Parameter.DESTINATION_POINT_CODE, pointCode)));
    }

    static Parameter result(int id, int status, int context) {
        return Parameter.ofNested(
                Parameter.REGISTRATION_RESULT,
                List.of(
                        Parameter.of(Parameter.LOCAL_ROUTING_KEY_IDENTIFIER, id),
                        Parameter.of(Parameter.REGISTRATION_STATUS, status),
                        context(context)));
    }

    @Test
    void itSendsWhatIsConfiguredAndRepeatsUntilAnswered() {
        Peer peer = new Peer(link(towards(100)
                .aspId(7)
                .routingContexts(List.of(0))
                .trafficMode(TrafficMode.LOAD_SHARE)
                .networkAppearance(3)));
        pass(2);
        assertThat(peer.heard()).hasSize(2).containsOnly(message(ASPUP, Parameter.of(Parameter.ASP_IDENTIFIER, 7)));
        assertThat(peer.tell(ASPUP_ACK).heard())
                .containsExactly(message(ASPAC, Parameter.of(Parameter.TRAFFIC_MODE_TYPE, 2), context(0)));
        assertThat(user.events).isEmpty();
        peer.tell(ASPAC_ACK);
        router.transfer(sccp(200, 100, 1));
        assertThat(peer.heard())
                .containsExactly(message(
                        DATA, Parameter.of(Parameter.NETWORK_APPEARANCE, 3), context(0), data(sccp(200, 100, 1))));
        assertThat(timers.running()).isZero();
    }

    @Test
    void eachLocalPointCodeIsRegisteredAndSendsWithItsOwnContext() {
        Peer peer =
                new Peer(link(towards(100).localPointCodes(List.of(200, 211)).register(true))).forget();
        assertThat(peer.tell(ASPUP_ACK).heard()).containsExactly(message(REG_REQ, key(1, 200)));
        peer.tell(REG_RSP, result(1, 5, 0));
        assertThat(user.faults).singleElement().asString().contains("refuses the routing key for 200 with status 5");
        pass(2);
        assertThat(peer.tell(REG_RSP, result(1, 0, 31))
                        .tell(REG_RSP, result(2, 12, 32))
                        .tell(ASPAC_ACK)
                        .heard())
                .containsExactly(
                        message(REG_REQ, key(1, 200)),
                        message(REG_REQ, key(2, 211)),
                        message(ASPAC, context(31, 32)),
                        message(DAUD, context(31), affected(100)));
        router.transfer(sccp(211, 100, 0));
        assertThat(peer.heard()).containsExactly(message(DATA, context(32), data(sccp(211, 100, 0))));
    }

    @Test
    void anUnavailableDestinationIsAuditedUntilItReturns() {
        Peer peer = active(link(towards(96, 103, 104)));
        peer.tell(DUNA, context(), affected(3 << 24 | 96));
        pass(20);
        assertThat(peer.heard()).hasSize(2).containsOnly(message(DAUD, affected(96, 103)));
        peer.tell(DAVA, affected(96)).tell(DRST, affected(103));
        pass(20);
        assertThat(peer.heard()).isEmpty();
        assertThat(user.events).endsWith("resume 104", "pause 96", "pause 103", "resume 96", "resume 103");
    }

    @Test
    void managementOutOfTurnIsProcessed() {
        Link link = link(towards(100, 101).localPointCodes(List.of(200)));
        Peer peer = new Peer(link).tell(ASPUP_ACK).forget();
        peer.tell(DUNA, affected(100))
                .tell(DAVA, affected(101))
                .tell(SCON, affected(101))
                .tell(DAUD, affected(200));
        assertThat(peer.heard()).containsExactly(message(DAVA, affected(200)));
        assertThat(user.events).isEmpty();
        peer.tell(ASPAC_ACK).tell(DUPU, affected(101), Parameter.of(Parameter.USER_CAUSE, 3));
        assertThat(user.events).containsExactly("resume 101");
        assertThat(user.faultKinds()).containsExactly("UNDELIVERABLE");
        assertThat(link.status().congestions()).isOne();
    }

    @Test
    void dataIsTakenOnlyFromTheLinksPointCodes() {
        Peer peer = active(link(towards(100).routingContexts(List.of(5))));
        peer.tell(DATA, data(sccp(100, 200, 0))).tell(DATA, context(5), data(sccp(101, 200, 0)));
        assertThat(peer.tell(DATA, context(6), data(sccp(100, 200, 0))).heard())
                .containsExactly(error(ErrorCode.INVALID_ROUTING_CONTEXT, context(6)));
        assertThat(user.transfers).containsExactly(sccp(100, 200, 0));
    }

    @Test
    void aLinkThatNeverCameUpCarriesNothing() {
        Peer never = new Peer(link(towards(100))).forget();
        Peer up = active(link(towards(100)));
        IntStream.range(0, 16).forEach(sls -> router.transfer(sccp(200, 100, sls)));
        assertThat(never.heard()).isEmpty();
        assertThat(up.heard()).hasSize(16);
    }

    @Test
    void aFailedLinkMovesOnlyItsOwnShare() {
        List<Peer> peers =
                IntStream.range(0, 3).mapToObj(i -> active(link(towards(100)))).toList();
        peers.get(0).association.close("cut");
        IntStream.range(0, 3).forEach(sls -> router.transfer(sccp(200, 100, sls)));
        assertThat(peers.get(1).heard())
                .containsExactly(message(DATA, data(sccp(200, 100, 0))), message(DATA, data(sccp(200, 100, 1))));
        assertThat(peers.get(2).heard()).containsExactly(message(DATA, data(sccp(200, 100, 2))));
        assertThat(user.events).containsExactly("resume 100");
    }

    @Test
    void inOverrideTheFirstAvailableLinkCarriesEverything() {
        Peer first = active(link(towards(100).trafficMode(TrafficMode.OVERRIDE)));
        Peer second = active(link(towards(100).trafficMode(TrafficMode.OVERRIDE)));
        IntStream.range(0, 4).forEach(sls -> router.transfer(sccp(200, 100, sls)));
        first.tell(DUNA, affected(100));
        router.transfer(sccp(200, 100, 0));
        assertThat(first.heard()).hasSize(4);
        assertThat(second.heard()).hasSize(1);
    }

    @Test
    void anOverriddenAspWaitsUntilItIsNeeded() {
        Peer peer = active(link(towards(100))).tell(NTFY, status(0x20002));
        pass(60);
        assertThat(peer.heard()).isEmpty();
        assertThat(peer.tell(NTFY, status(0x10004)).tell(ASPAC_ACK).kinds()).containsExactly(ASPAC);
        assertThat(user.events).containsExactly("resume 100", "pause 100", "resume 100");
    }

    @Test
    void anAspThatThePeerTookDownComesBack() {
        Peer peer = active(link(towards(100))).tell(ASPIA_ACK);
        pass(2);
        peer.tell(ASPAC_ACK).tell(ASPDN_ACK);
        pass(2);
        assertThat(peer.kinds()).containsExactly(ASPAC, ASPUP);
        assertThat(user.events).containsExactly("resume 100", "pause 100", "resume 100", "pause 100");
    }

    @Test
    void itGoesInactiveActiveAndDownEvenIfThePeerStopsAnswering() {
        Link link = link(towards(100));
        Peer peer = active(link);
        link.setEnabled(false);
        assertThat(router.isAvailable(100)).isFalse();
        peer.tell(ASPIA_ACK).tell(NTFY, status(0x10004));
        pass(10);
        link.setEnabled(true);
        peer.tell(ASPAC_ACK);
        link.stop(() -> user.events.add("stopped"));
        assertThat(peer.kinds()).containsExactly(ASPIA, ASPAC, ASPDN);
        assertThat(peer.closed).isFalse();
        pass(2);
        assertThat(user.events).endsWith("resume 100", "pause 100", "stopped");
        assertThat(timers.running()).isZero();
    }
}
