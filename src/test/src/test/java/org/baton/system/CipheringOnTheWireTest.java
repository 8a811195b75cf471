package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.handover.HandoverControl;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.SelectedUmtsAlgorithms;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.IntegrityProtectionInformation;
import org.baton.ranap.KeyStatus;
import org.baton.ranap.MessageType;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.rules.Event;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the radio nodes are permitted, and what the anchor is told, between gateways that would all permit no cipher. */
class CipheringOnTheWireTest {
    private static final String LENIENT = "algorithms: [A5/0, A5/1, A5/3, UIA1, UEA0, UEA1]";
    private static final Layout LAYOUT =
            Layout.DEFAULT.with(Site.A, LENIENT).with(Site.B, LENIENT).with(Site.C, LENIENT);

    static Stream<Arguments> chains() {
        return Stream.of(
                Arguments.of(3, List.of(Site.A.gsm(), Site.A.cell(true, 1))),
                Arguments.of(3, List.of(Site.B.gsm(), Site.B.umts(), Site.C.gsm(), Site.A.gsm())),
                Arguments.of(3, List.of(Site.B.umts(), Site.B.gsm(), Site.C.umts(), Site.C.gsm())),
                Arguments.of(2, List.of(Site.B.gsm(), Site.B.umts(), Site.B.gsm(), Site.C.gsm())));
    }

    @ParameterizedTest
    @MethodSource("chains")
    void noTargetIsPermittedWhatTheCoreForbade(int mapVersion, List<Cell> chain) {
        Triangle net = new Triangle(LAYOUT.withMapVersion(mapVersion));
        Mobile mobile = net.call(Site.A.umts());
        mobile.network()
                .send(
                        Signal.of(RanapMessage.builder(MessageType.SECURITY_MODE_COMMAND)
                                .add(
                                        RanapIe.INTEGRITY_PROTECTION_INFORMATION,
                                        new IntegrityProtectionInformation(
                                                List.of(0), mobile.keys().ik()))
                                .add(
                                        RanapIe.ENCRYPTION_INFORMATION,
                                        new EncryptionInformation(
                                                List.of(1), mobile.keys().ck()))
                                .add(RanapIe.KEY_STATUS, KeyStatus.NEW)
                                .build()),
                        Parameters.EMPTY);
        net.settle();

        for (Cell cell : chain) {
            net.move(mobile, cell);
            Signal request = net.last(Site.nameOf(cell), cell.isUmts() ? "RELOCATION REQUEST" : "HANDOVER REQUEST")
                    .signals()
                    .get(0);
            if (request instanceof Signal.Iu iu) {
                assertThat(iu.get(RanapIe.ENCRYPTION_INFORMATION).permittedAlgorithms())
                        .containsExactly(1);
            } else {
                assertThat(((Signal.A) request).get(Ie.ENCRYPTION_INFORMATION).permitted())
                        .isEqualTo(0x0a);
            }
        }
        net.finish(mobile);
    }

    @Test
    void aRelayThatCannotCipherRefusesACipheredCall() {
        Triangle net = new Triangle(LAYOUT.with(Site.B, "algorithms: [A5/0, UIA1, UEA0]"));
        Mobile mobile = net.call(Site.A.umts());

        assertThat(net.handOver(mobile, Plan.to(Site.B.gsm())).outcome()).isEqualTo(Result.Outcome.REFUSED);
        assertThat(net.lastRecord(Site.B).ending()).isEqualTo(Event.ALGORITHMS_NOT_PERMITTED);
        net.finish(mobile);
    }

    @Test
    void aRelayWithoutTheKeysHandsOnThroughAnAnchorThatHasThem() {
        Triangle net = new Triangle();
        Mobile mobile = net.move(
                net.call(
                        Site.A.gsm(),
                        Profile.DEFAULT.with(Profile.Authentication.UMTS).withKc128()),
                Site.B.gsm());
        HandoverControl anchor = net.gateways.get(Site.A).control();
        anchor.supplyKeys(anchor.callIds()[0], mobile.keys().ck(), mobile.keys().ik());

        net.finish(net.move(mobile, Site.C.umts()));
    }

    @Test
    void aRelayReportsItsAlgorithmsOnARanapDialogue() {
        Triangle net = new Triangle(LAYOUT.simulating(Site.A));
        Mobile mobile = net.move(net.call(Site.A.umts()), Site.B.umts(), Site.B.cell(true, 1));

        assertThat(net.last("A", "processAccessSignalling").parameters().get(Parameter.SELECTED_UMTS_ALGORITHMS))
                .isEqualTo(new SelectedUmtsAlgorithms(Octets.of(0x00), Octets.of(0x10)));
        net.move(mobile, Site.B.gsm());
        assertThat(net.last("A", "processAccessSignalling").parameters().get(Parameter.SELECTED_GSM_ALGORITHM))
                .isEqualTo(Octets.of(4));
        net.finish(mobile);
    }
}
