package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.link.Recorder.next;
import static org.baton.sigtran.link.Recorder.sccp;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.nio.sctp.MessageInfo;
import com.sun.nio.sctp.SctpChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SctpLinksTest extends Loopback {
    @BeforeEach
    void needsSctp() {
        assumeTrue(Transport.SCTP.isAvailable(), "this host has no SCTP");
    }

    @Override
    Transport transport() {
        return Transport.SCTP;
    }

    /** A bare socket that takes at most four streams, made active for point code 202. */
    private static SctpChannel activePeer(Node gateway) throws Exception {
        SctpChannel peer = SctpChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        peer.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), gateway.port()), 17, 4);
        send(peer, M3uaCodec.encode(M3uaMessage.of(MessageKind.ASPUP)));
        send(peer, M3uaCodec.encode(M3uaMessage.of(MessageKind.ASPAC, Bench.context(202))));
        gateway.await("resume 202");
        return peer;
    }

    private static void send(SctpChannel peer, Octets message) throws IOException {
        peer.send(message.asByteBuffer(), MessageInfo.createOutgoing(null, 0).payloadProtocolID(3));
    }

    @Test
    void dataUsesTheStreamsThatThePeerAllows() throws Exception {
        Node gateway = new Node(listening(0));
        try (SctpChannel peer = activePeer(gateway)) {
            IntStream.range(0, 16).forEach(sls -> gateway.send(sccp(200, 202, sls)));
            List<Integer> streams = new ArrayList<>();
            while (streams.size() < 16) {
                ByteBuffer buffer = ByteBuffer.allocate(256);
                MessageInfo info = peer.receive(buffer, null, null);
                assertThat(info.payloadProtocolID()).isEqualTo(3);
                if (buffer.get(2) == 1) {
                    streams.add(info.streamNumber());
                } else {
                    assertThat(info.streamNumber()).isZero();
                }
            }
            assertThat(streams).containsOnly(1, 2, 3);
        }
    }

    @Test
    void aMessagePastTheLimitIsDroppedAndTheNextIsRead() throws Exception {
        Node gateway = new Node(listening(0));
        try (SctpChannel peer = activePeer(gateway)) {
            send(peer, Octets.wrap(new byte[60_000]));
            send(peer, M3uaCodec.encode(M3uaMessage.of(MessageKind.DATA, Bench.data(sccp(202, 200, 0)))));
            assertThat(next(gateway.transfers)).isEqualTo(sccp(202, 200, 0));
            assertThat(gateway.faultKinds()).containsExactly("LIMIT");
        }
    }

    @Test
    void bothEndsMayHaveSeveralAddresses() throws Exception {
        Node gateway = new Node(listening(0).localAddresses(List.of("127.0.0.1", "127.0.0.2")));
        Node bss = new Node(LinkSettings.connect("out", List.of("127.0.0.9", "127.0.0.2"), gateway.port())
                .localAddresses(List.of("127.0.0.3", "127.0.0.4"))
                .routingContexts(List.of(201))
                .pointCodes(List.of(200))
                .timers(quick()));
        bss.await("resume 200");
        exchange(gateway, bss, 201);
    }
}
