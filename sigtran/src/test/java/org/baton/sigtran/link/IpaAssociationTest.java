package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.baton.base.Octets;
import org.baton.sigtran.ipa.Ccm;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;

class IpaAssociationTest extends Bench {
    private static final Octets ID_ACK = Octets.fromHex("0001fe06");
    private static final Octets SCCP = Octets.fromHex("0002fd0901");

    private Link server() {
        return link(LinkSettings.listen("a", 0)
                .protocol(Protocol.IPA)
                .localPointCodes(List.of(200))
                .server(ApplicationServer.of("north", 201))
                .server(ApplicationServer.of("south", 202)));
    }

    private static Peer named(Link link, String name) {
        return new Peer(link).tell(Ccm.identityResponse(name).encode());
    }

    @Test
    void theUnitNameSelectsTheLabel() {
        Peer peer = named(server(), "south").tell(ID_ACK).tell(SCCP).tell(Octets.fromHex("0001fe00"));
        assertThat(peer.frames).map(Octets::hex).containsExactly("0005fe0401080101", "0001fe06", "0001fe01");
        assertThat(user.transfers).containsExactly(new Transfer(202, 200, Transfer.SCCP, 0, Octets.of(9, 1)));
        assertThat(router.transfer(new Transfer(200, 202, Transfer.ISUP, 0, Octets.of(1))))
                .isFalse();
    }

    @Test
    void strangersAndBadFramesAreRefused() {
        Link link = server();
        assertThat(named(link, "west").closed).isTrue();
        Peer peer = new Peer(link).tell(SCCP).tell(Octets.fromHex("0000fe")).tell(Octets.fromHex("0004fe05ffff01"));
        assertThat(user.faultKinds()).containsExactly("UNKNOWN_PEER", "UNEXPECTED", "MALFORMED", "MALFORMED");
        pass(10);
        assertThat(peer.closed).isTrue();
        assertThat(user.transfers).isEmpty();
    }

    @Test
    void aNewConnectionReplacesAStaleOne() {
        Link link = server();
        Peer stale = named(link, "north");
        Peer fresh = named(link, "north").forget();
        router.transfer(new Transfer(200, 201, Transfer.SCCP, 0, Octets.of(9, 1)));
        assertThat(stale.closed).isTrue();
        assertThat(fresh.frames).containsExactly(SCCP);
        assertThat(user.events).containsExactly("resume 201");
    }

    @Test
    void aClientAcknowledgesOnceAndPings() {
        Peer peer = new Peer(link(LinkSettings.connect("bsc", "127.0.0.1", 5000)
                .protocol(Protocol.IPA)
                .localPointCodes(List.of(201))
                .pointCodes(List.of(200))));
        peer.tell(Ccm.identityRequest().encode()).tell(ID_ACK).tell(ID_ACK);
        pass(40);
        Octets ping = Octets.fromHex("0001fe00");
        assertThat(peer.frames).containsExactly(Ccm.identityResponse("bsc").encode(), ID_ACK, ping, ping);
        assertThat(user.events).containsExactly("resume 200", "pause 200");
    }
}
