package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.system.Pairing.namesAt;
import static org.baton.system.Pairing.onReceipt;
import static org.baton.system.Pairing.send;
import static org.baton.system.Requests.CONFUSION;
import static org.baton.system.Requests.ERROR;
import static org.baton.system.Requests.bssmap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.baton.bssmap.Bssmap;
import org.baton.map.AccessProtocol;
import org.baton.ranap.Cause;
import org.baton.ranap.Criticality;
import org.baton.ranap.MessageType;
import org.baton.ranap.PduKind;
import org.baton.ranap.RanapIe;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Signal;
import org.baton.system.Requests.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each request that reaches a call after its handover is answered once, and nothing else is answered at all. */
class RequestsTest {
    private static final Set<String> ERRORS = Set.of(CONFUSION, ERROR);
    private static final int DATA_FORM_1 = 6;

    private static Stream<Signal> everyType(AccessProtocol protocol) {
        return protocol == AccessProtocol.BSSAP
                ? Stream.of(org.baton.bssmap.MessageType.values())
                        .map(type -> Signal.of(Bssmap.builder(type).build()))
                : Stream.of(MessageType.values())
                        .filter(type -> type != MessageType.PRIVATE_MESSAGE)
                        .map(type -> Requests.of(Requests.ranap(type)));
    }

    /** How a far end refuses a request that the simulated nodes pass over; null for those that they answer. */
    private static Signal refusalOf(Request request) {
        return switch (request.answers().get(0)) {
            case CONFUSION -> bssmap("26" + "040154" + "1f030100ee");
            case ERROR ->
                Requests.of(Requests.ranap(MessageType.ERROR_INDICATION).add(RanapIe.CAUSE, Cause.UNSPECIFIED_FAILURE));
            case "LOCATION RELATED DATA FAILURE" ->
                Requests.of(Requests.ranap(MessageType.LOCATION_RELATED_DATA_FAILURE)
                        .add(RanapIe.CAUSE, Cause.UNSPECIFIED_FAILURE));
            default -> null;
        };
    }

    private static void ask(Triangle net, Pairing pairing, Request request) {
        net.simulation.observe(net.seen::add);
        Mobile mobile = pairing.travel(net);
        Signal refusal = refusalOf(request);
        onReceipt(net, pairing.node(!request.fromCore()), signal -> {
            if (refusal != null && signal.name().equals(request.name())) {
                send(mobile, !request.fromCore(), refusal);
            }
        });
        request.send().accept(mobile);
        net.settle();
    }

    private static Stream<Request> requestsOf(Pairing pairing) {
        return Requests.ALL.stream().filter(request -> request.protocol() == pairing.protocol(request.fromCore()));
    }

    @ParameterizedTest
    @EnumSource
    void everyMessageTypeIsARequestOrIsKnownNotToBe(AccessProtocol protocol) {
        List<String> sorted = new ArrayList<>(Requests.withoutAnswer(protocol));
        sorted.addAll(Requests.notInACall(protocol));
        Requests.ALL.stream()
                .filter(request -> request.protocol() == protocol)
                .map(Request::name)
                .distinct()
                .forEach(sorted::add);

        assertThat(sorted)
                .doesNotHaveDuplicates()
                .containsAll(everyType(protocol).map(Signal::name).toList());
    }

    @ParameterizedTest
    @MethodSource("org.baton.system.Pairing#all")
    void eachRequestIsAnsweredOnce(Pairing pairing) {
        Triangle net = pairing.start();
        SoftAssertions softly = new SoftAssertions();
        requestsOf(pairing).forEach(request -> {
            ask(net, pairing, request);

            boolean onE = request.fromCore() && pairing.simulatedAnchor();
            if (onE && request.name().endsWith("COMMAND") && request.answers().contains("MAP CLOSE")) {
                // An anchor clears by ending the dialogue, which has no answer.
                softly.assertThat(namesAt(net, pairing.node(false)))
                        .containsAnyOf("CLEAR COMMAND", "IU RELEASE COMMAND");
                return;
            }
            List<String> answers = namesAt(net, pairing.node(request.fromCore())).stream()
                    .filter(name -> request.answers().contains(name) || ERRORS.contains(name))
                    .toList();
            softly.assertThat(answers)
                    .as(request.name())
                    .hasSize(1)
                    .allMatch(name -> onE || request.answers().contains(name));
        });
        softly.assertAll();
        net.ledgers.values().forEach(ledger -> assertThat(ledger.violations()).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("org.baton.system.Pairing#all")
    void anAnswerOrAnIndicationDrawsNoError(Pairing pairing) {
        Triangle net = pairing.start();
        for (boolean fromCore : new boolean[] {true, false}) {
            AccessProtocol protocol = pairing.protocol(fromCore);
            Stream<Signal> unknown = Stream.of(
                    Requests.unknown(PduKind.INITIATING, Criticality.IGNORE),
                    Requests.unknown(PduKind.SUCCESSFUL, Criticality.REJECT));
            Stream<Signal> known = everyType(protocol)
                    .filter(signal -> Requests.withoutAnswer(protocol).contains(signal.name()));
            Stream.concat(known, unknown.filter(signal -> signal.protocol() == protocol))
                    .forEach(signal -> {
                        send(pairing.travel(net), fromCore, signal);
                        net.settle();

                        assertThat(namesAt(net, pairing.node(fromCore)))
                                .as(signal.name())
                                .doesNotContainAnyElementsOf(ERRORS);
                        net.transfers.clear();
                    });
        }
        net.ledgers.values().forEach(ledger -> assertThat(ledger.violations()).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("org.baton.system.Pairing#all")
    void noPartOfAnInternalHandoverReachesTheOtherSide(Pairing pairing) {
        Triangle net = pairing.start();
        requestsOf(pairing)
                .filter(request -> request.name().startsWith("INTERNAL"))
                .forEach(request -> {
                    ask(net, pairing, request);

                    assertThat(namesAt(net, pairing.node(!request.fromCore())))
                            .as(request.name())
                            .isEmpty();
                });
    }

    @Test
    void wiresharkReadsEveryAnswer(@TempDir Path folder) throws Exception {
        List<Triangle.Timed> sent = new ArrayList<>();
        for (Cell origin : List.of(Site.A.gsm(), Site.A.umts())) {
            Pairing pairing = new Pairing(List.of(origin, Site.B.cell(!origin.isUmts(), 0)), false);
            Triangle net = pairing.start();
            requestsOf(pairing).forEach(request -> ask(net, pairing, request));
            sent.addAll(net.transfers);
        }
        Set<Integer> senders =
                Set.of(Site.A.pointCode() + 10, Site.pointCodeOf(Site.B.gsm()), Site.pointCodeOf(Site.B.umts()));
        // Some of the requests here are a bare message type, so the simulated nodes' own data is left out.
        sent.removeIf(each -> senders.contains(each.transfer().opc())
                && each.transfer().data().get(0) == DATA_FORM_1);
        assertThat(Tshark.objections(sent, folder)).isEmpty();
    }
}
