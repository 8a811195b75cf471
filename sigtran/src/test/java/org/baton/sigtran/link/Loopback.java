package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.sigtran.link.Recorder.next;
import static org.baton.sigtran.link.Recorder.sccp;
import static org.baton.sigtran.link.Recorder.until;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What must hold over real sockets, whichever the transport. The gateway is point code 200. */
@Timeout(120)
abstract class Loopback {
    private final List<Node> nodes = new ArrayList<>();

    abstract Transport transport();

    /** Links on a loop of their own. Closing the loop cuts them without a word. */
    final class Node extends Recorder {
        final EventLoop loop = new EventLoop("node", this);
        final BlockingQueue<String> log = new LinkedBlockingQueue<>();
        final Links links;

        Node(LinkSettings.Builder... settings) {
            nodes.add(this);
            links = new Links(
                    loop, Stream.of(settings).map(LinkSettings.Builder::build).toList(), this);
            links.watch((link, event) -> log.add(link + ": " + event));
            links.start(this).join();
        }

        int port() {
            return links.boundPort("in");
        }

        boolean send(Transfer transfer) {
            return loop.call(() -> links.transfer(transfer)).join();
        }

        LinkStatus status() {
            return loop.call(links::snapshot).join().get(0);
        }

        void await(String event) throws InterruptedException {
            assertThat(next(events)).isEqualTo(event);
        }
    }

    @AfterEach
    void closeLoops() {
        nodes.forEach(node -> node.loop.close());
        assertThat(nodes).allSatisfy(node -> assertThat(node.faults).noneMatch(fault -> fault.startsWith("INTERNAL")));
    }

    LinkSettings.Builder listening(int port) {
        return LinkSettings.listen("in", port)
                .transport(transport())
                .localPointCodes(List.of(200))
                .server(ApplicationServer.of("bss", 201).withRoutingContext(201))
                .server(ApplicationServer.of("rns", 202).withRoutingContext(202));
    }

    LinkSettings.Builder connecting(String name, int port, int pointCode) {
        return LinkSettings.connect(name, "localhost", port)
                .transport(transport())
                .localPointCodes(List.of(pointCode))
                .routingContexts(List.of(pointCode))
                .pointCodes(List.of(200))
                .timers(quick());
    }

    static LinkTimers quick() {
        Duration second = Duration.ofSeconds(1);
        Duration setup = Duration.ofSeconds(Recorder.PATIENCE_SECONDS);
        return new LinkTimers(setup, second, second, second, setup, Duration.ofMillis(10), Duration.ofMillis(40));
    }

    static void exchange(Node gateway, Node peer, int pointCode) throws InterruptedException {
        assertThat(peer.send(sccp(pointCode, 200, 0))).isTrue();
        assertThat(next(gateway.transfers)).isEqualTo(sccp(pointCode, 200, 0));
        assertThat(gateway.send(sccp(200, pointCode, 0))).isTrue();
        assertThat(next(peer.transfers)).isEqualTo(sccp(200, pointCode, 0));
    }

    @Test
    void peersRegisterExchangeAndTakeLeave() throws Exception {
        Node gateway = new Node(listening(0));
        List<String> tapped = new ArrayList<>();
        gateway.links.tap((direction, link, transfer) -> tapped.add(direction + " " + link + " " + transfer.opc()));
        Node bss = new Node(connecting("out", gateway.port(), 201)
                .routingContexts(List.of())
                .register(true));
        bss.await("resume 200");
        gateway.await("resume 201");
        exchange(gateway, bss, 201);

        LinkStatus status = gateway.status();
        assertThat(tapped).containsExactly("IN in 201", "OUT in 200");
        assertThat(status.destinations())
                .containsExactly(new LinkStatus.Destination(201, true), new LinkStatus.Destination(202, false));
        assertThat(status.associations().get(0).servers()).containsExactly("bss");
        assertThat(List.of(status.received(), status.sent())).containsOnly(1L);

        bss.links.setActive(false);
        gateway.await("pause 201");
        bss.links.setActive(true);
        gateway.await("resume 201");
        bss.links.stop().join();
        gateway.await("pause 201");
        assertThat(gateway.faults).isEmpty();
        assertThat(bss.faults).isEmpty();
    }

    @Test
    void aBurstOfEverySizeArrivesWholeAndInOrder() throws Exception {
        Node gateway = new Node(listening(0));
        Node bss = new Node(connecting("out", gateway.port(), 201));
        bss.await("resume 200");
        List<Transfer> burst = IntStream.range(0, 200)
                .mapToObj(i -> new Transfer(
                        201, 200, 3, 5, Octets.of(IntStream.range(0, i * 81).toArray())))
                .toList();
        assertThat(bss.loop
                        .call(() -> burst.stream().allMatch(bss.links::transfer))
                        .join())
                .isTrue();
        for (Transfer transfer : burst) {
            assertThat(next(gateway.transfers)).isEqualTo(transfer);
        }
    }

    @Test
    void aLinkReconnectsWhenItsPeerReturns() throws Exception {
        Node first = new Node(listening(0));
        Node bss = new Node(connecting("out", first.port(), 201));
        bss.await("resume 200");
        first.links.stop().join();
        bss.await("pause 200");
        until(bss.log, "cannot connect");
        Node second = new Node(listening(first.port()));
        bss.await("resume 200");
        exchange(second, bss, 201);
    }

    @Test
    void aPeerWithAFixedPortCanRestart() throws Exception {
        Node gateway = new Node(listening(0));
        Node placeholder = new Node(listening(0));
        placeholder.loop.close();
        for (int life = 0; life < 2; life++) {
            Node bss = new Node(connecting("out", gateway.port(), 201).localPort(placeholder.port()));
            bss.await("resume 200");
            gateway.await("resume 201");
            assertThat(gateway.status().associations().get(0).remoteAddress()).endsWith(":" + placeholder.port());
            bss.loop.close();
            gateway.await("pause 201");
        }
    }

    @Test
    void oneOfTwoSharedLinksIsCutAndTrafficGoesOn() throws Exception {
        Node left = new Node(listening(0));
        Node right = new Node(listening(0));
        Node bss = new Node(connecting("left", left.port(), 201), connecting("right", right.port(), 201));
        until(bss.log, "is active");
        until(bss.log, "is active");
        IntStream.range(0, 2).forEach(sls -> bss.send(sccp(201, 200, sls)));
        assertThat(List.of(next(left.transfers).sls(), next(right.transfers).sls()))
                .containsExactly(0, 1);

        left.loop.close();
        until(bss.log, "is down");
        IntStream.range(0, 2).forEach(sls -> bss.send(sccp(201, 200, sls)));
        assertThat(List.of(next(right.transfers).sls(), next(right.transfers).sls()))
                .containsOnly(0, 1);
        assertThat(bss.events).containsExactly("resume 200");
    }

    @Test
    void aTakenPortFailsTheStartWithItsName() {
        int port = new Node(listening(0)).port();
        assertThat(failureOf(listening(port)))
                .hasMessageStartingWith("link in cannot listen on 127.0.0.1 port " + port);
    }

    IOException failureOf(LinkSettings.Builder settings) {
        try {
            throw new AssertionError("it started on port " + new Node(settings).port());
        } catch (CompletionException e) {
            return (IOException) e.getCause();
        }
    }
}
