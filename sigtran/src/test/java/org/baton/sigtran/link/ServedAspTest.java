package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.link.Recorder.sccp;
import static org.baton.sigtran.m3ua.MessageKind.ASPAC;
import static org.baton.sigtran.m3ua.MessageKind.ASPAC_ACK;
import static org.baton.sigtran.m3ua.MessageKind.ASPIA;
import static org.baton.sigtran.m3ua.MessageKind.ASPIA_ACK;
import static org.baton.sigtran.m3ua.MessageKind.ASPUP;
import static org.baton.sigtran.m3ua.MessageKind.ASPUP_ACK;
import static org.baton.sigtran.m3ua.MessageKind.BEAT;
import static org.baton.sigtran.m3ua.MessageKind.BEAT_ACK;
import static org.baton.sigtran.m3ua.MessageKind.DATA;
import static org.baton.sigtran.m3ua.MessageKind.DAUD;
import static org.baton.sigtran.m3ua.MessageKind.DAVA;
import static org.baton.sigtran.m3ua.MessageKind.DEREG_REQ;
import static org.baton.sigtran.m3ua.MessageKind.DUNA;
import static org.baton.sigtran.m3ua.MessageKind.ERR;
import static org.baton.sigtran.m3ua.MessageKind.NTFY;
import static org.baton.sigtran.m3ua.MessageKind.REG_REQ;
import static org.baton.sigtran.m3ua.MessageKind.REG_RSP;
import static org.baton.sigtran.m3ua.MessageKind.SCON;

import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;

class ServedAspTest extends Bench {
    private static final ApplicationServer BSS =
            ApplicationServer.of("bss", 201).withRoutingContext(1);
    private static final ApplicationServer RNS =
            ApplicationServer.of("rns", 202).withRoutingContext(2);
    private static final Parameter LOAD_SHARE = Parameter.of(Parameter.TRAFFIC_MODE_TYPE, 2);

    private static LinkSettings.Builder serving(ApplicationServer... servers) {
        LinkSettings.Builder settings = LinkSettings.listen("in", 0).localPointCodes(List.of(200));
        List.of(servers).forEach(settings::server);
        return settings;
    }

    private static Peer active(Link link, Parameter... parameters) {
        return new Peer(link).tell(ASPUP).tell(ASPAC, parameters).forget();
    }

    @Test
    void aDestinationIsAvailableOnlyWhileItsAspIsActive() {
        Peer peer = new Peer(link(serving(BSS))).tell(ASPUP);
        assertThat(peer.heard()).containsExactly(message(ASPUP_ACK), message(NTFY, status(0x10002), context(1)));
        assertThat(router.transfer(sccp(200, 201, 0))).isFalse();

        assertThat(peer.tell(ASPAC, context(1)).heard())
                .containsExactly(message(ASPAC_ACK, context(1)), message(NTFY, status(0x10003), context(1)));
        assertThat(router.transfer(sccp(200, 201, 0))).isTrue();
        assertThat(peer.heard()).containsExactly(message(DATA, context(1), data(sccp(200, 201, 0))));

        assertThat(peer.tell(ASPIA).kinds()).containsExactly(ASPIA_ACK, NTFY);
        assertThat(user.events).containsExactly("resume 201", "pause 201");
        assertThat(peer.tell(DATA, data(sccp(201, 200, 0))).heard())
                .containsExactly(error(ErrorCode.UNEXPECTED_MESSAGE));
    }

    @Test
    void dataNeedsNoRoutingContext() {
        active(link(serving(BSS, RNS)), context(1)).tell(DATA, data(sccp(201, 200, 0)));
        assertThat(user.transfers).containsExactly(sccp(201, 200, 0));
    }

    @Test
    void contextZeroOrEmptyMeansNoneAndIsNeverSentEmpty() {
        Link link = link(serving(ApplicationServer.of("bss", 201)));
        Peer zero = active(link, context(0)).tell(DATA, context(0), data(sccp(201, 200, 0)));
        router.transfer(sccp(200, 201, 0));
        assertThat(zero.heard()).containsExactly(message(DATA, data(sccp(200, 201, 0))));
        Peer empty = new Peer(link).tell(ASPUP).forget().tell(ASPAC, context());
        assertThat(empty.heard()).containsExactly(message(ASPAC_ACK));
        assertThat(empty.tell(DAUD, context(), affected(200)).heard()).containsExactly(message(DAVA, affected(200)));
        assertThat(user.transfers).hasSize(1);
        assertThat(user.faults).isEmpty();
    }

    @Test
    void anAspThatNamedNoContextIsSentNone() {
        Peer peer = active(link(serving(BSS)));
        router.transfer(sccp(200, 201, 0));
        assertThat(peer.heard()).containsExactly(message(DATA, data(sccp(200, 201, 0))));

        peer.tell(ASPAC, context(1)).forget();
        router.transfer(sccp(200, 201, 0));
        assertThat(peer.heard()).containsExactly(message(DATA, context(1), data(sccp(200, 201, 0))));
    }

    @Test
    void aConfiguredContextOfZeroIsSent() {
        Peer peer = active(link(serving(BSS.withRoutingContext(0), RNS)), context(0));
        router.transfer(sccp(200, 201, 0));
        assertThat(peer.heard()).containsExactly(message(DATA, context(0), data(sccp(200, 201, 0))));
    }

    @Test
    void anAspIdentifierSelectsTheServerAndStrangersGetTheRightError() {
        Peer peer = new Peer(link(serving(BSS.withAspIds(7), RNS.withAspIds(8))));
        assertThat(peer.tell(ASPAC)
                        .tell(ASPUP)
                        .tell(ASPUP, Parameter.of(Parameter.ASP_IDENTIFIER, 9))
                        .heard())
                .containsExactly(
                        error(ErrorCode.UNEXPECTED_MESSAGE),
                        error(ErrorCode.ASP_IDENTIFIER_REQUIRED),
                        error(ErrorCode.INVALID_ASP_IDENTIFIER));
        peer.tell(ASPUP, Parameter.of(Parameter.ASP_IDENTIFIER, 8)).forget();
        assertThat(peer.tell(ASPAC, context(1)).heard())
                .containsExactly(error(ErrorCode.INVALID_ROUTING_CONTEXT, context(1)));
        peer.tell(ASPAC);
        assertThat(user.events).containsExactly("resume 202");
    }

    @Test
    void anAspThatCouldBeAnyoneMustNameItsContext() {
        assertThat(new Peer(link(serving(BSS, RNS)))
                        .tell(ASPUP)
                        .forget()
                        .tell(ASPAC)
                        .heard())
                .containsExactly(error(ErrorCode.NO_CONFIGURED_AS_FOR_ASP));
    }

    @Test
    void onlyPermittedAddressesAndSoManyAreServed() {
        Link link = link(serving(BSS.withRemoteAddresses("127.1.0.0/16", "::1")).limits(new LinkLimits(512, 512, 1)));
        Peer stranger = new Peer(link, "127.2.0.1");
        assertThat(stranger.heard()).containsExactly(error(ErrorCode.REFUSED_MANAGEMENT_BLOCKING));
        assertThat(stranger.closed).isTrue();
        Peer silent = new Peer(link, "127.1.255.1");
        assertThat(silent.closed).isFalse();
        assertThat(new Peer(link, "::1").closed).isTrue();
        assertThat(user.faultKinds()).containsExactly("UNKNOWN_PEER", "LIMIT");
        pass(10);
        assertThat(silent.closed).isTrue();
        assertThat(timers.running()).isZero();
    }

    @Test
    void dataFromAnotherPeersPointCodeOrContextIsRefusedAndCounted() {
        Link link = link(serving(BSS, RNS).networkAppearance(4));
        Peer peer = active(link, context(1));
        Parameter appearance = Parameter.of(Parameter.NETWORK_APPEARANCE, 5);
        peer.tell(DATA, context(1), data(sccp(202, 200, 0))).tell(DATA, data(sccp(202, 200, 0)));
        peer.tell(DATA, context(2), data(sccp(202, 200, 0))).tell(DATA, appearance, data(sccp(201, 200, 0)));
        assertThat(peer.heard())
                .containsExactly(
                        error(ErrorCode.INVALID_ROUTING_CONTEXT, context(2)),
                        error(ErrorCode.INVALID_NETWORK_APPEARANCE, appearance));
        assertThat(user.transfers).isEmpty();
        assertThat(link.status().refused()).isEqualTo(4);
    }

    @Test
    void badMessagesAreAnsweredButErrorsAreNot() {
        Peer peer = active(link(serving(BSS)));
        List.of(
                        "0200030300000008",
                        "0100070100000008",
                        "0100030900000008",
                        "0100010100000008",
                        "010001010000000c0210ffff",
                        "0100000000000008")
                .forEach(hex -> peer.tell(Octets.fromHex(hex)));
        assertThat(peer.heard())
                .containsExactly(
                        error(ErrorCode.INVALID_VERSION),
                        error(ErrorCode.UNSUPPORTED_MESSAGE_CLASS),
                        error(ErrorCode.UNSUPPORTED_MESSAGE_TYPE),
                        error(ErrorCode.MISSING_PARAMETER),
                        error(ErrorCode.PARAMETER_FIELD_ERROR));
        assertThat(user.faults).hasSize(6);
        assertThat(router.isAvailable(201)).isTrue();
    }

    @Test
    void networkManagementOutOfTurnLeavesTheAssociationUp() {
        Peer peer = new Peer(link(serving(BSS))).tell(ASPUP).forget();
        peer.tell(DAVA, affected(201)).tell(SCON, affected(201)).tell(DAUD, affected(200, 999));
        assertThat(peer.heard()).containsExactly(message(DAVA, affected(200)), message(DUNA, affected(999)));
        assertThat(peer.closed).isFalse();
        assertThat(user.events).isEmpty();
    }

    @Test
    void dataKeepsToTheNegotiatedStreamsAndOffStreamZero() {
        Peer peer = active(link(serving(BSS)));
        peer.streams = 10;
        IntStream.range(0, 32).forEach(i -> router.transfer(sccp(200, 201, i % 16)));
        assertThat(peer.streamsUsed).containsOnly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(peer.streamsUsed.subList(0, 16)).isEqualTo(peer.streamsUsed.subList(16, 32));
    }

    @Test
    void loadIsSharedBySlsAndTheSurvivorTakesItAll() {
        Link link = link(serving(BSS));
        Peer first = active(link, LOAD_SHARE);
        Peer second = active(link, LOAD_SHARE);
        assertThat(new Peer(link)
                        .tell(ASPUP)
                        .forget()
                        .tell(ASPAC, Parameter.of(Parameter.TRAFFIC_MODE_TYPE, 1))
                        .heard())
                .containsExactly(error(ErrorCode.UNSUPPORTED_TRAFFIC_MODE_TYPE));
        IntStream.range(0, 16).forEach(sls -> router.transfer(sccp(200, 201, sls)));
        assertThat(first.heard()).hasSize(8);
        assertThat(second.heard()).hasSize(8);
        first.association.close("cut");
        IntStream.range(0, 16).forEach(sls -> router.transfer(sccp(200, 201, sls)));
        assertThat(second.heard()).hasSize(16);
        assertThat(user.events).containsExactly("resume 201");
    }

    @Test
    void aStandbyTakesOverWhatWasHeldForIt() {
        Link link = link(serving(BSS));
        Peer standby = active(link);
        Peer main = active(link);
        assertThat(standby.heard()).containsExactly(message(NTFY, status(0x20002), context(1)));
        main.association.close("cut");
        assertThat(router.transfer(sccp(200, 201, 0))).isTrue();
        assertThat(standby.heard()).containsExactly(message(NTFY, status(0x10004), context(1)));
        assertThat(standby.tell(ASPAC).kinds()).containsExactly(ASPAC_ACK, NTFY, DATA);
        assertThat(user.events).containsExactly("resume 201");
    }

    @Test
    void holdingIsBoundedInSizeAndTime() {
        Link link = link(serving(BSS).limits(new LinkLimits(512, 512, 2)));
        active(link);
        active(link).association.close("cut");
        assertThat(IntStream.range(0, 100)
                        .filter(i -> router.transfer(sccp(200, 201, 0)))
                        .count())
                .isEqualTo(10);
        pass(2);
        assertThat(user.events).containsExactly("resume 201", "pause 201");
        assertThat(user.faultKinds()).containsOnly("LIMIT", "UNDELIVERABLE");
    }

    @Test
    void aMessageAtTheSizeLimitIsSentAndOnePastItIsNot() {
        active(link(serving(BSS).limits(new LinkLimits(512, 512, 1))), context(1));
        assertThat(IntStream.of(480, 481, 70_000)
                        .mapToObj(size -> router.transfer(new Transfer(200, 201, 3, 0, Octets.wrap(new byte[size])))))
                .containsExactly(true, false, false);
    }

    @Test
    void onlyAConfiguredKeyIsRegistered() {
        Peer peer = new Peer(link(serving(BSS, RNS))).tell(ASPUP).forget();
        assertThat(peer.tell(REG_REQ, LocalAspTest.key(1, 202), LocalAspTest.key(2, 999))
                        .heard())
                .startsWith(message(REG_RSP, LocalAspTest.result(1, 0, 2), LocalAspTest.result(2, 7, 0)));
        peer.tell(ASPAC).forget();
        assertThat(user.events).containsExactly("resume 202");
        assertThat(deregister(peer)).isEqualTo(5);
        assertThat(deregister(peer.tell(ASPIA).forget())).isZero();
        assertThat(deregister(peer)).isEqualTo(4);
    }

    private static int deregister(Peer peer) {
        return peer.tell(DEREG_REQ, context(2))
                .heard()
                .get(0)
                .parameters()
                .get(0)
                .nested()
                .get(1)
                .number();
    }

    @Test
    void aSecondAspUpMeansARestart() {
        assertThat(active(link(serving(BSS))).tell(ASPUP).kinds()).startsWith(ASPUP_ACK, ERR);
        assertThat(user.events).containsExactly("resume 201", "pause 201");
    }

    @Test
    void aDisabledLinkBlocksItsPeers() {
        Link link = link(serving(BSS));
        Peer peer = active(link);
        link.setEnabled(false);
        assertThat(peer.kinds()).containsExactly(ASPIA_ACK, NTFY);
        assertThat(peer.tell(ASPAC).heard()).containsExactly(error(ErrorCode.REFUSED_MANAGEMENT_BLOCKING));
        link.setEnabled(true);
        peer.tell(ASPAC);
        assertThat(user.events).containsExactly("resume 201", "pause 201", "resume 201");
    }

    @Test
    void aSilentPeerIsProbedTwiceAndDropped() {
        Peer peer = active(link(serving(BSS)));
        Parameter echo = new Parameter(Parameter.HEARTBEAT_DATA, Octets.of(1, 2, 3));
        assertThat(peer.tell(BEAT, echo).heard()).containsExactly(message(BEAT_ACK, echo));
        pass(39);
        assertThat(peer.kinds()).containsExactly(BEAT, BEAT);
        peer.tell(BEAT_ACK);
        pass(30);
        assertThat(peer.closed).isFalse();
        pass(1);
        assertThat(user.events).containsExactly("resume 201", "pause 201");
        assertThat(timers.running()).isZero();
    }
}
