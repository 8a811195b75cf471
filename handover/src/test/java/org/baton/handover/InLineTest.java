package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.handover.FakeNetwork.last;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.handover.FakeNetwork.Unitdata;
import org.baton.handover.Network.Side;
import org.baton.ranap.RanapIe;
import org.baton.rules.Pdu;
import org.baton.rules.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** While a call has not moved, the gateway is a wire. */
class InLineTest {
    private static final String BOTH = "org.baton.handover.Dialect#both";

    private static final List<Step> MAY_BE_TAKEN =
            List.of(Step.REQUIRED, Step.CANCEL, Step.ASSIGNMENT_FAILURE, Step.SECURITY_REJECT, Step.RELEASE_COMMAND);

    private final Lab lab = new Lab();

    private static Place unknown(Dialect dialect) {
        return dialect == Dialect.A ? Place.UNKNOWN_GSM : Place.UNKNOWN_UMTS;
    }

    private static Octets withUnknownElement(Pdu pdu) {
        if (pdu.ranap() != null) {
            // After the length come the extension bit and the count of elements. This one is 999, to be ignored.
            Octets whole = pdu.octets();
            Octets body =
                    Octets.of(0, 0, whole.get(6) + 1).concat(whole.slice(7)).concat(Octets.fromHex("03e740020102"));
            return whole.slice(0, 3).concat(Octets.of(body.length())).concat(body);
        }
        Octets body = pdu.octets().slice(2).concat(Octets.fromHex("f0020102"));
        return Octets.of(0, body.length()).concat(body);
    }

    private static List<Octets> damaged(Pdu pdu) {
        Octets whole = pdu.octets();
        return List.of(
                whole.concat(Octets.of(0x2b, 0x2b)),
                whole.slice(0, whole.length() - 1),
                Octets.fromHex("ff"),
                pdu.name().equals("DTAP") ? whole : withUnknownElement(pdu));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aMessagePassesOctetForOctetWhetherItCanBeReadOrNot(Dialect dialect) {
        lab.speech(Place.first(dialect));
        List<Step> down = List.of(Step.NAS, Step.COMMON_ID, Step.ASSIGNMENT_REQUEST, Step.SECURITY_COMMAND, Step.OTHER);
        List<Step> up = List.of(Step.NAS, Step.ASSIGNMENT_COMPLETE, Step.SECURITY_COMPLETE, Step.PERFORMED, Step.OTHER);
        for (int i = 0; i < down.size(); i++) {
            assertPasses(lab.upstream, lab.serving, dialect.of(down.get(i)));
            assertPasses(lab.serving, lab.upstream, dialect.of(up.get(i)));
        }
        lab.assertNothingIsLeft();
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void soDoesOneWithAnyDamageAfterItsType(Dialect dialect) {
        Random random = new Random(1);
        List<Pdu> messages = Stream.of(Step.values())
                .filter(step -> !MAY_BE_TAKEN.contains(step))
                .map(dialect::of)
                .filter(pdu -> pdu != null && pdu.octets().length() > 3)
                .toList();
        for (int round = 0; round < 100; round++) {
            Lab fresh = new Lab().speech(Place.first(dialect));
            for (int i = 0; i < 20; i++) {
                byte[] message =
                        messages.get(random.nextInt(messages.size())).octets().toByteArray();
                message[3 + random.nextInt(message.length - 3)] = (byte) random.nextInt();
                boolean down = random.nextBoolean();
                fresh.quiet();

                (down ? fresh.upstream : fresh.serving).say(Pdu.damaged(dialect.protocol, Octets.wrap(message)));

                assertThat((down ? fresh.serving : fresh.upstream).received)
                        .as(() -> Octets.wrap(message).hex() + " " + fresh)
                        .map(Pdu::octets)
                        .containsExactly(Octets.wrap(message));
            }
            assertThat(fresh.control.calls()).hasSize(1);
            Place to = List.of(Place.BSS_2, Place.RNS_2, Place.EAST_GSM, Place.EAST_UMTS)
                    .get(round % 4);
            fresh.quiet().require(to);
            fresh.pass(Lab.TIMEOUTS.prepare());
            assertThat(fresh.serving.received.size() + fresh.upstream.received.size())
                    .as(fresh::toString)
                    .isPositive();
            fresh.assertNothingIsLeft();
        }
    }

    private void assertPasses(End from, End to, Pdu sound) {
        for (Octets octets : damaged(sound)) {
            lab.quiet();
            from.say(Pdu.damaged(sound.protocol(), octets));
            assertThat(to.received).as(sound.name()).map(Pdu::octets).containsExactly(octets);
            assertThat(from.received).as(sound.name()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void whatCanBeReadOfADamagedMessageIsLearnt(Dialect dialect) {
        Pdu first = dialect.initial(Place.first(dialect), Dialect.CALL);
        lab.connect(Place.first(dialect), Side.RADIO, first);
        Octets commonId = dialect.of(Step.COMMON_ID).octets().concat(Octets.of(0x2b));

        last(lab.network.connections).say(Pdu.damaged(dialect.protocol, commonId));

        assertThat(lab.call().summary().imsi()).isEqualTo(Dialect.IMSI);
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aResetKeepsItsOtherElements(Dialect dialect) {
        Octets reset = withUnknownElement(dialect.of(Step.RESET));

        lab.control.onUnitdata(Place.first(dialect).node(), Side.RADIO, reset);

        assertThat(lab.network.unitdata).contains(new Unitdata("core", reset));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void anUnreadableConnectionlessMessagePasses(Dialect dialect) {
        RadioNode node = Place.first(dialect).node();

        lab.control.onUnitdata(node, Side.CORE, Octets.of(0xff));

        assertThat(lab.network.unitdata).containsExactly(new Unitdata(node.name(), Octets.of(0xff)));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aHandoverToAnUnknownCellIsTheCoresToTheEnd(Dialect dialect) {
        lab.speech(Place.first(dialect)).quiet().require(unknown(dialect));
        lab.down(Step.COMMAND);
        lab.serving.say(dialect.cancel());

        assertThat(lab.upstream.news())
                .containsExactly(dialect.nameOf(Step.REQUIRED), dialect.cancel().name());
        assertThat(lab.serving.news()).containsExactly(dialect.nameOf(Step.COMMAND));
        assertThat(lab.records).isEmpty();
        lab.move(Place.second(dialect)).assertNothingIsLeft();
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aSettingRefusesThatHandover(Dialect dialect) {
        Lab strict = new Lab(true, 100, Settings.Emergencies.DEFAULTS);

        strict.speech(Place.first(dialect)).quiet().require(unknown(dialect));

        assertThat(strict.serving.news()).containsExactly(dialect.nameOf(Step.REJECT));
        assertThat(strict.upstream.news()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void theCoreHearsOfADirectedRetryThatItIsToPerform(Dialect dialect) {
        Pdu failure = dialect.refusal(Step.ASSIGNMENT_FAILURE, Dialect.Why.DIRECTED_RETRY);
        lab.signalling(Place.first(dialect)).down(Step.ASSIGNMENT_REQUEST).quiet();

        lab.serving.say(failure);
        lab.require(unknown(dialect));

        assertThat(lab.upstream.news()).containsExactly(failure.name(), dialect.nameOf(Step.REQUIRED));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void theCellOfTheCoresOwnHandoverIsTheServingCell(Dialect dialect) {
        Place at = Place.first(dialect);
        lab.upstream = lab.connect(at, Side.CORE, dialect.request(unknown(dialect), at));
        lab.serving = last(lab.network.connections);
        lab.place = at;
        lab.up(Step.ACKNOWLEDGE).up(Step.COMPLETE).require(Place.BSS_2);

        Pdu request = lab.targetAt(Place.BSS_2).last();

        assertThat(request.get(Ie.CELL_IDENTIFIER).toString()).contains("lac=" + at.lac());
        assertThat(lab.upstream.news())
                .containsExactly(dialect.nameOf(Step.ACKNOWLEDGE), dialect.nameOf(Step.COMPLETE));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aPagingGivesTheImsiOfTheMobileThatAnswersIt(Dialect dialect) {
        Place at = Place.first(dialect);
        String response = "062701" + "03" + Dialect.CLASSMARK_2 + "05f4";
        lab.control.onUnitdata(at.node(), Side.CORE, dialect.paging().octets());

        lab.connect(at, Side.RADIO, dialect.initial(at, response + Dialect.TMSI));
        lab.connect(at, Side.RADIO, dialect.initial(at, response + "01020304"));

        assertThat(lab.control.calls()).map(CallSummary::imsi).containsExactly(Dialect.IMSI, null);
    }

    @Test
    void theGatewayDoesNotGiveOutAnIuConnectionIdThatTheCoreHas() {
        lab.connect(Place.RNS_1, Side.CORE, Dialect.IU.of(Step.REQUEST));
        assertThat(idAtTheRns()).isEqualTo(OnIu.CONNECTION_ID);

        lab.speech(Place.BSS_1).require(Place.RNS_1);

        assertThat(idAtTheRns()).isNotEqualTo(OnIu.CONNECTION_ID);
        lab.assertNothingIsLeft();
    }

    @Test
    void anIdOfTheCoresThatTheGatewayHasGivenOutIsExchanged() {
        lab.speech(Place.BSS_1).require(Place.RNS_1);
        int taken = idAtTheRns();

        lab.connect(Place.RNS_1, Side.CORE, Identifiers.with(Dialect.IU.of(Step.REQUEST), taken));

        assertThat(idAtTheRns()).isNotEqualTo(taken);
        lab.assertNothingIsLeft();
    }

    private int idAtTheRns() {
        return last(lab.network.connections).last().get(RanapIe.IU_SIG_CON_ID);
    }
}
