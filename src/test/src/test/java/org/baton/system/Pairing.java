package org.baton.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameters;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Observation;
import org.baton.simulator.Signal;

/**
 * The two ends of a call that has made a journey.
 *
 * @param simulatedAnchor whether the requests come to a relay from another maker's MSC, which keeps none back
 */
record Pairing(List<Cell> journey, boolean simulatedAnchor) {
    Cell end() {
        return journey.get(journey.size() - 1);
    }

    AccessProtocol protocol(boolean ofCore) {
        return (ofCore ? journey.get(0) : end()).isUmts() ? AccessProtocol.RANAP : AccessProtocol.BSSAP;
    }

    String node(boolean core) {
        return core ? simulatedAnchor ? "A" : "A-core" : Site.nameOf(end());
    }

    Triangle start() {
        return new Triangle(simulatedAnchor ? Layout.DEFAULT.simulating(Site.A) : Layout.DEFAULT);
    }

    Mobile travel(Triangle net) {
        Mobile mobile =
                net.move(net.call(journey.get(0)), journey.stream().skip(1).toArray(Cell[]::new));
        net.seen.clear();
        return mobile;
    }

    /** Each mix of protocols at the core, on E and at the radio node, with the gateway as anchor, relay and both. */
    static Stream<Pairing> all() {
        List<Pairing> all = new ArrayList<>();
        for (boolean umts : new boolean[] {false, true}) {
            for (Cell origin : List.of(Site.A.gsm(), Site.A.umts())) {
                all.add(new Pairing(List.of(origin, Site.A.cell(umts, 1)), false));
                all.add(new Pairing(List.of(origin, Site.B.gsm(), Site.B.cell(umts, 1)), false));
                all.add(new Pairing(List.of(origin, Site.A.cell(true, 1), Site.B.umts(), Site.B.cell(umts, 1)), false));
                all.add(new Pairing(List.of(origin, Site.B.cell(origin.isUmts(), 0), Site.B.cell(umts, 1)), true));
            }
        }
        return all.stream();
    }

    /** What a node has received. On E that is the message inside the operation, if there is one. */
    static List<String> namesAt(Triangle net, String node) {
        return net.seen.stream()
                .filter(each -> !each.sent() && each.node().equals(node))
                .flatMap(each -> each.signals().isEmpty()
                        ? Stream.of(each.name())
                        : each.signals().stream().map(Signal::name))
                .toList();
    }

    static List<Signal> signalsAt(Triangle net, String node) {
        return net.seen.stream()
                .filter(each -> !each.sent() && each.node().equals(node))
                .flatMap(each -> each.signals().stream())
                .toList();
    }

    /** The action comes before whatever the simulated node itself does with the message. */
    static void onReceipt(Triangle net, String node, Consumer<Signal> action) {
        net.simulation.observe((Observation each) -> {
            net.seen.add(each);
            if (!each.sent() && each.node().equals(node)) {
                each.signals().forEach(action);
            }
        });
    }

    static void send(Mobile mobile, boolean fromCore, Signal signal) {
        if (fromCore) {
            mobile.network().send(signal, Parameters.EMPTY);
        } else {
            mobile.radio().send(signal);
        }
    }
}
