package org.baton.examples.osmocom;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.baton.map.MapCodec;
import org.baton.map.Operation;
import org.baton.map.Parameters;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.sigtran.Faults;
import org.baton.sigtran.SignallingPoint;
import org.baton.sigtran.link.EventLoop;
import org.baton.sigtran.link.LinkSettings;
import org.baton.sigtran.link.Links;
import org.baton.sigtran.link.Transport;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.DialogueListener;
import org.baton.sigtran.tcap.Ending;
import org.baton.sigtran.tcap.Peer;

/** The neighbour MSC that has the call: one MAP dialogue with the gateway, driven step by step. */
final class Anchor implements DialogueListener, AutoCloseable {
    static final int POINT_CODE = 100;
    static final String NUMBER = "99970000100";

    private static final int VERSION = 3;

    record Invoked(int id, Operation operation, Parameters argument) {}

    private final EventLoop loop = new EventLoop("anchor", Faults.IGNORED);
    private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();
    private final Dialogue dialogue;
    private int lastInvokeId;

    Anchor(int port, int gateway, String gatewayNumber) {
        LinkSettings link = LinkSettings.connect("e", "127.0.0.1", port)
                .transport(Transport.TCP)
                .pointCodes(List.of(gateway))
                .build();
        Links links = new Links(loop, List.of(link), Faults.IGNORED);
        SignallingPoint point = loop.call(() -> new SignallingPoint(
                        Set.of(POINT_CODE), SignallingPoint.Settings.DEFAULTS, links, loop.timers(), Faults.IGNORED))
                .join();
        links.start(point).join();
        Await.until(
                "the link to the gateway",
                () -> loop.call(() -> links.isAvailable(gateway)).join());
        Peer peer = Peer.byGlobalTitle(POINT_CODE, NUMBER, gateway, gatewayNumber);
        dialogue = requireNonNull(
                loop.call(() -> point.tcap().open(peer, ApplicationContext.handoverControl(VERSION), this))
                        .join());
    }

    void invoke(Operation operation, Parameters argument) {
        Component invoke = Component.invoke(
                ++lastInvokeId, operation.code(), MapCodec.encodeArgument(operation, VERSION, argument));
        loop.execute(() -> dialogue.send(invoke));
    }

    void answer(Invoked invoked, Parameters result) {
        loop.execute(() -> dialogue.send(resultOf(invoked, result)));
    }

    void endWithAnswer(Invoked invoked) {
        loop.execute(() -> dialogue.end(List.of(resultOf(invoked, Parameters.EMPTY))));
    }

    private static Component resultOf(Invoked invoked, Parameters result) {
        Operation operation = invoked.operation();
        return Component.result(invoked.id(), operation.code(), MapCodec.encodeResult(operation, VERSION, result));
    }

    Parameters awaitResult(Operation operation) {
        Object next = Await.next("the result of " + operation.asnName(), received);
        if (next instanceof Component.ReturnResult result) {
            return MapCodec.decodeResult(operation, VERSION, result.parameter());
        }
        throw new IllegalStateException(operation.asnName() + " was answered by " + next);
    }

    Invoked await(Operation operation) {
        Object next = Await.next(operation.asnName(), received);
        if (next instanceof Component.Invoke invoke && Operation.of(invoke.operation()) == operation) {
            return new Invoked(
                    invoke.invokeId(), operation, MapCodec.decodeArgument(operation, VERSION, invoke.parameter()));
        }
        throw new IllegalStateException("expected " + operation.asnName() + ", but got " + next);
    }

    @Override
    public void onComponent(Dialogue from, Component component) {
        received.add(component);
    }

    @Override
    public void onEnd(Dialogue from, Ending ending) {
        received.add(ending);
    }

    @Override
    public void close() {
        loop.close();
    }
}
