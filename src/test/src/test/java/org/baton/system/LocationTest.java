package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.system.Pairing.onReceipt;
import static org.baton.system.Pairing.send;
import static org.baton.system.Pairing.signalsAt;
import static org.baton.system.Requests.bssmap;
import static org.baton.system.Requests.control;

import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.ranap.AreaIdentity;
import org.baton.ranap.Cause;
import org.baton.ranap.MessageType;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RequestType;
import org.baton.ranap.RequestType.Event;
import org.baton.ranap.RequestType.ReportArea;
import org.baton.ranap.Shape;
import org.baton.simulator.Mobile;
import org.baton.simulator.Observation;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Positioning and the reports of a service area, in a call that has moved (TS 25.413 8.19 and 8.20). */
class LocationTest {
    private static final Shape CIRCLE = new Shape.Circle(new Shape.Point(false, 0x123456, 0x234567), 20);
    private static final String ESTIMATE = "10" + "123456" + "234567" + "14";
    private static final Signal PERFORM = bssmap("2b" + "440100" + "480130");

    @ParameterizedTest
    @MethodSource("org.baton.system.Pairing#all")
    void aPositionReachesTheCoreInItsOwnProtocol(Pairing pairing) {
        Triangle net = pairing.start();
        Mobile mobile = pairing.travel(net);
        boolean iu = pairing.protocol(true) == AccessProtocol.RANAP;
        onReceipt(net, pairing.node(false), request -> mobile.radio().send(positionFor(request)));

        send(mobile, true, iu ? control(Event.DIRECT, ReportArea.GEOGRAPHICAL_AREA) : PERFORM);
        net.settle();

        Signal answer = signalsAt(net, pairing.node(true)).get(0);
        if (answer instanceof Signal.Iu report) {
            assertThat(Shape.of((AreaIdentity.GeographicalArea) report.get(RanapIe.AREA_IDENTITY)))
                    .isEqualTo(CIRCLE);
            assertThat(report.get(RanapIe.REQUEST_TYPE))
                    .isEqualTo(new RequestType(Event.DIRECT, ReportArea.GEOGRAPHICAL_AREA));
        } else {
            assertThat(answer).isEqualTo(bssmap("2d" + "4508" + ESTIMATE));
        }
        net.simulation.observe(net.seen::add);
        net.finish(mobile);
    }

    private static Signal positionFor(Signal request) {
        return request instanceof Signal.Iu control
                ? Requests.of(Requests.ranap(MessageType.LOCATION_REPORT)
                        .add(RanapIe.AREA_IDENTITY, CIRCLE.toAreaIdentity())
                        .add(RanapIe.REQUEST_TYPE, control.get(RanapIe.REQUEST_TYPE)))
                : bssmap("2d" + "4508" + ESTIMATE);
    }

    @Test
    void anAbortStopsTheRncAndIsAnsweredOnce() {
        Pairing pairing = new Pairing(List.of(Site.A.gsm(), Site.B.umts()), false);
        Triangle net = pairing.start();
        Mobile mobile = pairing.travel(net);

        send(mobile, true, PERFORM);
        send(mobile, true, bssmap("2e" + "470107"));
        net.settle();

        assertThat(signalsAt(net, pairing.node(false)))
                .map(signal -> ((Signal.Iu) signal).get(RanapIe.REQUEST_TYPE).event())
                .containsExactly(Event.DIRECT, Event.STOP_DIRECT);
        assertThat(signalsAt(net, "A-core"))
                .map(signal -> ((Signal.A) signal).get(Ie.LCS_CAUSE))
                .containsExactly(Octets.of(7));
        net.finish(mobile);
    }

    @Test
    void aStandingOrderFollowsTheMobileThroughGsmAndBack() {
        Triangle net = new Triangle();
        Mobile mobile = net.call(Site.A.umts());
        RequestType type = new RequestType(Event.CHANGE_OF_SERVICE_AREA, ReportArea.SERVICE_AREA);
        Signal order = Requests.of(Requests.ranap(MessageType.LOCATION_REPORTING_CONTROL)
                .add(RanapIe.REQUEST_TYPE, type)
                .add(RanapIe.POSITIONING_PRIORITY, Octets.of(0)));
        send(mobile, true, order);
        net.settle();

        net.move(mobile, Site.B.gsm());
        assertThat(((Signal.Iu) net.last("A-core", "LOCATION REPORT").signals().get(0)).get(RanapIe.REQUEST_TYPE))
                .isEqualTo(type);

        net.move(mobile, Site.A.cell(true, 1), Site.C.umts(), Site.C.cell(true, 1));
        for (String rns : List.of("A-rns1", "C-rns0", "C-rns1")) {
            assertThat(net.received(rns, "LOCATION REPORTING CONTROL"))
                    .as(net::story)
                    .flatMap(Observation::signals)
                    .containsExactly(order);
        }
        net.finish(mobile);
    }

    @Test
    void anRncOfRelease99NeedNotSayWhichRequestItCannotServe() {
        Pairing pairing = new Pairing(List.of(Site.A.gsm(), Site.A.umts()), false);
        Triangle net = pairing.start();
        Mobile mobile = pairing.travel(net);
        Signal bare = Requests.of(
                Requests.ranap(MessageType.LOCATION_REPORT).add(RanapIe.CAUSE, Cause.LOCATION_REPORTING_CONGESTION));
        onReceipt(net, pairing.node(false), request -> mobile.radio().send(bare));

        send(mobile, true, PERFORM);
        net.settle();

        assertThat(signalsAt(net, "A-core")).as(net::story).containsExactly(bssmap("2d" + "47010b"));
    }
}
