package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.link.Recorder.next;
import static org.baton.sigtran.link.Recorder.sccp;
import static org.baton.sigtran.link.Recorder.until;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HexFormat;
import java.util.List;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcpLinksTest extends Loopback {
    /** ASP Up, and ASP Active with routing context 202. */
    private static final String ACTIVATE = "0100030100000008" + "0100040100000010" + "00060008000000ca";

    @Override
    Transport transport() {
        return Transport.TCP;
    }

    private static Socket dribble(int port, String hex) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(Recorder.PATIENCE_SECONDS * 1000);
        for (byte octet : HexFormat.of().parseHex(hex)) {
            socket.getOutputStream().write(octet);
        }
        return socket;
    }

    @ParameterizedTest
    @CsvSource({"7fffffff,LIMIT", "ffffffff,LIMIT", "00004001,LIMIT", "00000007,MALFORMED", "00000000,MALFORMED"})
    void aLyingLengthEndsOnlyItsOwnAssociation(String length, String kind) throws Exception {
        Node gateway = new Node(listening(0));
        Node bss = new Node(connecting("out", gateway.port(), 201));
        bss.await("resume 200");
        try (Socket liar = dribble(gateway.port(), "01000101" + length)) {
            assertThat(HexFormat.of().formatHex(liar.getInputStream().readAllBytes()))
                    .as("ERR, protocol error")
                    .isEqualTo("0100000000000010000c000800000007");
        }
        assertThat(next(gateway.faults)).startsWith(kind + " m3ua");
        exchange(gateway, bss, 201);
        assertThat(gateway.status().refused()).isOne();
    }

    @Test
    void aPeerCutInMidMessageCanComeBack() throws Exception {
        Node gateway = new Node(listening(0));
        try (Socket cut = dribble(gateway.port(), ACTIVATE + "010001010000002002")) {
            gateway.await("resume 202");
            cut.shutdownOutput();
            gateway.await("pause 202");
        }
        assertThat(next(gateway.faults)).contains("ended 9 octets into a message");
        Node rns = new Node(connecting("out", gateway.port(), 202));
        rns.await("resume 200");
        exchange(gateway, rns, 202);
    }

    @Test
    void aPeerThatStopsReadingFillsOnlyItsOwnQueue() throws Exception {
        Node gateway = new Node(listening(0).limits(new LinkLimits(16_384, 65_536, 8)));
        try (Socket deaf = dribble(gateway.port(), ACTIVATE)) {
            gateway.await("resume 202");
            Transfer large = new Transfer(200, 202, 3, 0, Octets.wrap(new byte[16_000]));
            int accepted = 0;
            while (accepted < 10_000 && gateway.send(large)) {
                accepted++;
            }
            assertThat(next(gateway.faults)).startsWith("LIMIT").contains("send queue");
            assertThat(gateway.status().associations().get(0).queuedOctets()).isLessThan(66_000);

            Node bss = new Node(connecting("out", gateway.port(), 201));
            bss.await("resume 200");
            exchange(gateway, bss, 201);
            deaf.getInputStream().skipNBytes(16_032L * accepted);
            assertThat(gateway.send(large)).isTrue();
        }
    }

    @Test
    void anExceptionFromTheUserLeavesTheLinkUp() throws Exception {
        Recorder user = new Recorder() {
            @Override
            public void onTransfer(Transfer transfer) {
                throw new IllegalStateException("SLS " + transfer.sls());
            }
        };
        try (EventLoop loop = new EventLoop("gateway", user)) {
            Links links = new Links(loop, List.of(listening(0).build()), user);
            links.start(user).join();
            Node bss = new Node(connecting("out", links.boundPort("in"), 201));
            bss.await("resume 200");
            bss.send(sccp(201, 200, 1));
            bss.send(sccp(201, 200, 2));
            assertThat(next(user.faults)).startsWith("INTERNAL").contains("SLS 1");
            assertThat(next(user.faults)).contains("SLS 2");
            assertThat(user.events).containsExactly("resume 201");
        }
    }

    @Test
    void sccpLiteComesUpGoesOutOfServiceAndReturns() throws Exception {
        Node gateway = new Node(listening(0).protocol(Protocol.IPA));
        Node bss = new Node(connecting("bss", gateway.port(), 201).protocol(Protocol.IPA));
        bss.await("resume 200");
        exchange(gateway, bss, 201);
        gateway.links.setActive(false);
        bss.await("pause 200");
        gateway.links.setActive(true);
        bss.await("resume 200");
        dribble(gateway.port(), "fffffd").close();
        until(gateway.faults, "LIMIT ipa");
        exchange(gateway, bss, 201);
    }

    @Test
    void stoppingAfterTheLoopHasClosedFailsTheFuture() {
        Node gateway = new Node(listening(0));
        gateway.loop.close();
        assertThat(gateway.links.stop()).isCompletedExceptionally();
    }

    @Test
    void closingTheLoopFreesItsPortsEvenInMidTask() throws IOException {
        Node gateway = new Node(listening(0));
        gateway.loop
                .call(() -> {
                    gateway.loop.close();
                    return 0;
                })
                .join();
        gateway.loop.close();
        try (ServerSocket again = new ServerSocket(gateway.port(), 1, InetAddress.getLoopbackAddress())) {
            assertThat(again.isBound()).isTrue();
        }
    }

    @Test
    void aHostWithoutSctpIsToldWhatToDo() {
        assumeFalse(Transport.SCTP.isAvailable(), "this host has SCTP");
        assertThat(failureOf(listening(0).transport(Transport.SCTP)))
                .hasMessageContainingAll("link in", "libsctp1", "modprobe sctp", "transport to tcp");
    }
}
