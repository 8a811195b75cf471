package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.baton.simulator.Bearer;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The state machines' limits, at and past each. Those of the links and the codecs are tested in their modules. */
class LimitsTest {
    @Test
    void pastTheLimitOfCallsNewOnesAreRefusedInEachProtocol() {
        Triangle net = new Triangle(Layout.DEFAULT.simulating(Site.A).with(Site.B, "limits: {calls: 2}"));
        Mobile own = net.call(Site.B.gsm());
        Mobile relayed = net.move(net.call(Site.A.gsm()), Site.B.gsm());
        Mobile third = net.call(Site.A.gsm());

        net.handOver(third, Plan.to(Site.B.gsm()));
        assertThat(net.received("A", "systemFailure")).hasSize(1);
        assertThat(net.perform(() -> net.simulation.mobile(Profile.DEFAULT).call(Site.B.gsm()))
                        .isCompleted())
                .isFalse();

        net.complete(own::hangUp);
        net.complete(relayed::hangUp);
        net.finish(net.move(third, Site.B.gsm()));
    }

    @ParameterizedTest
    @CsvSource({"5, true", "6, false"})
    void aCallEndsRatherThanLoseAHeldMessage(int messages, boolean survives) {
        Triangle net = new Triangle(Layout.DEFAULT.with(Site.A, "limits: {held-messages: 5}"));
        Mobile other = net.call(Site.A.gsm());
        Mobile mobile = net.call(Site.A.gsm());
        net.simulation
                .timers()
                .after(
                        Duration.ofMillis(30),
                        () -> IntStream.range(0, messages)
                                .forEach(i -> mobile.downlink().send(0)));

        net.handOver(mobile, Plan.to(Site.B.gsm()));
        net.stage.pass(Triangle.EVERY_TIMER);

        assertThat(mobile.isConnected()).as(net::story).isEqualTo(survives);
        assertThat(mobile.downlink().received()).hasSize(survives ? messages : 0);
        net.perform(mobile::hangUp);
        net.finish(other);
    }

    @Test
    void withNoBearerEndpointLeftAHandoverIsRefused() {
        Triangle net = new Triangle(Layout.DEFAULT.with(Site.B, "bearers: {ports: 4000-4001}"));
        Mobile first = net.move(net.call(Site.A.gsm()), Site.B.umts());
        Mobile second = net.call(Site.A.gsm());

        assertThat(net.handOver(second, Plan.to(Site.B.gsm())).cause()).isEqualTo(0x21);
        net.complete(first::hangUp);
        net.finish(net.move(second, Site.B.gsm()));
    }

    @ParameterizedTest
    @CsvSource({"600, true", "2000, true", "2600, false"})
    void aRelocationIsSegmentedUpToTheLimitOfAnAnApdu(int containerOctets, boolean fits) {
        Triangle net = new Triangle();
        Mobile mobile = net.call(Site.A.umts());

        assertThat(net.handOver(mobile, Plan.to(Site.B.umts()).withContainerOf(containerOctets))
                        .isCompleted())
                .as(net::story)
                .isEqualTo(fits);
        net.finish(mobile);
    }

    @ParameterizedTest
    @CsvSource({"185, true", "220, false"})
    void aLongContainerPushesOutSpareElementsOfABssmapMessageAndNoOthers(int containerOctets, boolean fits) {
        Triangle net = new Triangle();
        Mobile mobile = net.call(Site.A.gsm());

        assertThat(net.handOver(mobile, Plan.to(Site.B.umts()).withContainerOf(containerOctets))
                        .isCompleted())
                .as(net::story)
                .isEqualTo(fits);
        net.finish(mobile);
    }

    @ParameterizedTest
    @CsvSource({"ber-depth: 12, true", "ber-depth: 4, false", "message-octets: 1000, true", "message-octets: 100, false"
    })
    void aTcapMessagePastItsLimitIsCountedAndAbortedAtOnce(String limit, boolean fits) {
        Triangle net = new Triangle(Layout.DEFAULT.with(Site.B, "tcap: {" + limit + "}"));
        Mobile mobile = net.call(Site.A.gsm());

        net.handOver(mobile, Plan.to(Site.B.gsm()));

        assertThat(net.lastRecord(Site.A).ending().name()).isEqualTo(fits ? "HANDOVER COMPLETE" : "MAP_ABORT");
        assertThat(net.ledgers.get(Site.B).faults).hasSize(fits ? 0 : 1);
        net.finish(mobile);
    }

    @Test
    void aDrainingGatewayRefusesHandoversAndKeepsItsCalls() {
        Triangle net = new Triangle();
        Mobile there = net.move(net.call(Site.A.gsm()), Site.B.gsm());
        Mobile coming = net.call(Site.A.gsm());
        net.gateways.get(Site.B).control().setDraining(true);

        assertThat(net.handOver(coming, Plan.to(Site.B.gsm())).outcome()).isEqualTo(Result.Outcome.REFUSED);
        net.complete(coming::hangUp);
        net.finish(there);
    }

    /** Each transfer of a whole call, cut short at each length and with each octet in turn made a huge length. */
    @Test
    void truncatedAndLyingMessagesAreCountedAndOtherCallsGoOn() {
        Triangle recorded = new Triangle(Layout.DEFAULT.withCircuits(true));
        recorded.finish(recorded.move(recorded.call(Site.A.gsm()), Site.B.umts(), Site.C.umts(), Site.A.gsm()));
        Triangle net = new Triangle(Layout.DEFAULT.withCircuits(true), false);
        // Its references then differ from the recorded call's, and its radio nodes are not reset.
        Arrays.stream(Site.values()).forEach(net::restart);
        net.stage.pass(Triangle.EVERY_TIMER);
        // It has another IMSI than the recorded call, and no circuit, which a damaged REL might name.
        net.simulation.mobile(Profile.DEFAULT);
        Mobile bystander =
                net.move(net.call(Site.A.cell(true, 1), Profile.DEFAULT.with(Bearer.SIGNALLING)), Site.B.cell(true, 1));

        for (Triangle.Timed timed : recorded.transfers) {
            Transfer whole = timed.transfer();
            for (int at = 0;
                    timed.time().toEpochMilli() >= 100
                            && whole.dpc() % 100 == 0
                            && at < whole.data().length();
                    at++) {
                Octets head = whole.data().slice(0, at);
                for (Octets damaged : List.of(
                        head, head.concat(Octets.of(0xFF)).concat(whole.data().slice(at + 1)))) {
                    net.stage
                            .network()
                            .transfer(new Transfer(whole.opc(), whole.dpc(), whole.service(), whole.sls(), damaged));
                }
            }
            net.settle();
        }

        assertThat(net.ledgers.get(Site.B).faults)
                .filteredOn(fault -> fault.startsWith("MALFORMED"))
                .hasSizeGreaterThan(100);
        net.talk(bystander);
        net.move(bystander, Site.A.cell(true, 1));
        assertThat(bystander.uplink().isIntact() && bystander.downlink().isIntact())
                .isTrue();
        net.ledgers
                .values()
                .forEach(ledger -> assertThat(ledger.faults).noneMatch(fault -> fault.startsWith("INTERNAL")));
    }
}
