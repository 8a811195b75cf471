package org.baton.sigtran.sccp;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.baton.sigtran.Lab.filler;
import static org.baton.sigtran.sccp.OptionalPart.NONE;
import static org.baton.sigtran.sccp.SccpAddress.ABSENT;

import java.util.List;
import java.util.Set;
import org.baton.base.Octets;
import org.baton.sigtran.Lab;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.sccp.SccpMessage.Udt;
import org.baton.sigtran.sccp.SccpMessage.Udts;
import org.baton.sigtran.sccp.SccpMessage.Xudt;
import org.baton.sigtran.sccp.SccpMessage.Xudts;
import org.baton.sigtran.sccp.SccpSettings.Route;
import org.junit.jupiter.api.Test;

class ConnectionlessTest {
    private static final SccpAddress US = SccpAddress.ofPointCode(200, 254);
    private static final SccpAddress THEM = SccpAddress.ofPointCode(100, 254);

    private final Lab lab = new Lab();
    private final Sccp sccp = lab.point(
                    200,
                    Settings.DEFAULTS.withSccp(SccpSettings.DEFAULTS
                            .withLimits(new SccpSettings.Limits(2, 600, 2, 1, 1))
                            .withOwnTitles(Set.of("99200"))
                            .withRoutes(List.of(new Route("99", 100), new Route("993", 300), new Route("993", 301)))))
            .sccp();
    private final Lab.Puppet peer = lab.puppet(100, 200);
    private final Subscriber user = new Subscriber();

    ConnectionlessTest() {
        sccp.register(254, user);
    }

    private static Xudt segment(int state, int reference) {
        var segmentation = new OptionalPart.Parameter(OptionalPart.SEGMENTATION, Octets.of(state, reference, 0, 0));
        return new Xudt(0x81, 15, US, THEM, Octets.of(state), OptionalPart.of(segmentation));
    }

    private static SccpAddress title(String digits) {
        return SccpAddress.ofGlobalTitle(digits, 254);
    }

    private static Udt management(int from, int to, String hex) {
        return new Udt(0, SccpAddress.ofPointCode(to, 1), SccpAddress.ofPointCode(from, 1), Octets.fromHex(hex));
    }

    @Test
    void everySizeUpToSixteenSegmentsArrivesInMessagesThatFitANarrowbandLink() {
        Subscriber far = new Subscriber();
        lab.point(300, Settings.DEFAULTS).sccp().register(254, far);
        int most = 16 * 243;
        for (int size = 1; size <= most; size++) {
            sccp.send(Unitdata.between(200, 300, 254, filler(size)));
            lab.settle();
            assertThat(far.data.remove(0)).isEqualTo(filler(size));
        }
        assertThat(lab.traffic).allMatch(transfer -> transfer.data().length() <= 268);
        assertThat(sccp.send(Unitdata.between(200, 300, 254, filler(most + 1)))).isFalse();
        assertThat(lab.faults).containsExactly("sccp LIMIT");
    }

    @Test
    void anUnsegmentedXudtIsTakenLikeAUdt() {
        peer.send(new Xudt(0, 15, US, THEM, filler(6), NONE));
        peer.send(segment(0x80, 1));
        assertThat(user.data).containsExactly(filler(6), Octets.of(0x80));
    }

    @Test
    void aGapOrAMissingSegmentReturnsTheFirst() {
        peer.send(segment(0x82, 1));
        peer.send(segment(0x00, 1));
        peer.send(segment(0x81, 2));
        lab.pass(ofSeconds(10));
        assertThat(peer.takeSccp()).map(back -> ((Xudts) back).cause()).containsExactly(8, 8);
        assertThat(user.data).isEmpty();
        assertThat(sccp.reassemblies()).isZero();
    }

    @Test
    void aReassemblyPastTheLimitIsReturnedAndTheOthersGoOn() {
        peer.send(segment(0x81, 1));
        peer.send(segment(0x81, 2));
        peer.send(segment(0x00, 1));
        assertThat(peer.takeSccp()).map(back -> ((Xudts) back).cause()).containsExactly(9);
        assertThat(user.data).containsExactly(Octets.of(0x81, 0));
    }

    @Test
    void onlyAMessageThatAsksIsReturned() {
        SccpAddress nobody = SccpAddress.ofPointCode(200, 7);
        peer.send(new Udt(0x00, nobody, THEM, filler(1)));
        peer.send(new Udt(0x80, nobody, THEM, filler(2)));
        peer.send(new Udts(1, nobody, THEM, filler(3)));
        assertThat(peer.takeSccp()).containsExactly(new Udts(4, THEM, nobody, filler(2)));
    }

    @Test
    void theUserHearsOfWhatComesBack() {
        peer.send(new Udts(1, US, THEM, filler(1)));
        peer.send(new Xudts(12, 15, US, THEM, filler(1), NONE));
        assertThat(user.events).containsExactly("returned 1", "returned 12");
    }

    @Test
    void theLongestPrefixWinsAndThenTheFirstAvailableRoute() {
        lab.puppet(300, 200);
        lab.puppet(301, 200);
        assertThat(List.of("9931", "993", "9941", "99", "9", "1"))
                .map(digits -> sccp.route(title(digits), ABSENT))
                .containsExactly(300, 300, 100, 100, ABSENT, ABSENT);
        lab.network.cut(300);
        assertThat(sccp.route(title("9931"), ABSENT)).isEqualTo(301);
        assertThat(sccp.isRouteTo(title("9931"), 100)).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> new Route("+99", 1));
    }

    @Test
    void anotherNodesTitleIsPassedOnOrReturned() {
        Lab.Puppet next = lab.puppet(300, 200);
        peer.send(new Udt(0x80, title("99200"), THEM, filler(1)));
        peer.send(new Xudt(0x80, 2, title("9931"), THEM, filler(2), NONE));
        peer.send(new Xudt(0x80, 1, title("9931"), THEM, filler(3), NONE));
        peer.send(new Udt(0x80, title("1"), THEM, filler(4)));
        assertThat(user.data).containsExactly(filler(1));
        assertThat(next.takeSccp()).containsExactly(new Xudt(0x80, 1, title("9931"), THEM, filler(2), NONE));
        assertThat(peer.takeSccp())
                .containsExactly(
                        new Xudts(12, 15, THEM, title("9931"), filler(3), NONE),
                        new Udts(1, THEM, title("1"), filler(4)));
    }

    @Test
    void aStatusTestIsAnsweredForAnEquippedSubsystemAlone() {
        peer.send(management(100, 200, "03fec80000"));
        peer.send(management(100, 200, "0307c80000"));
        assertThat(peer.takeSccp()).containsExactly(management(200, 100, "01fec80000"));
    }

    @Test
    void aProhibitedSubsystemIsTestedUntilItIsAllowed() {
        peer.send(management(100, 200, "02fe640000"));
        assertThat(sccp.send(Unitdata.between(200, 100, 254, filler(1)))).isFalse();
        assertThat(sccp.connect(200, 100, 254, filler(1), user)).isNull();
        lab.pass(ofSeconds(20));
        Udt test = management(200, 100, "03fe640000");
        assertThat(peer.takeSccp()).containsExactly(test, test);
        peer.send(management(100, 200, "01fe640000"));
        assertThat(user.events).containsExactly("prohibited", "allowed");
        assertThat(lab.timers.running()).isZero();
    }

    @Test
    void prohibitionsAreLimitedAndEndWhenThePointComesBack() {
        peer.send(management(100, 200, "02fe640000"));
        peer.send(management(100, 200, "028e640000"));
        assertThat(lab.faults).containsExactly("sccp LIMIT");
        lab.network.cut(100);
        lab.network.restore(100);
        lab.settle();
        assertThat(sccp.isAvailable(100, 254)).isTrue();
    }
}
