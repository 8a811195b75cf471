package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.handover.FakeNetwork.last;

import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.bssmap.Priority;
import org.baton.handover.Network.Side;
import org.baton.handover.Settings.Emergencies;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.rules.Pdu;
import org.baton.rules.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Emergency calls have a reserve when there is no room for others. */
class AdmissionTest {
    enum Shortage {
        FULL,
        OVERLOADED,
        DRAINING;

        Lab lab(Emergencies emergencies) {
            Lab lab = new Lab(false, this == FULL ? 1 : 100, emergencies).signalling(Place.BSS_2);
            lab.control.setDraining(this == DRAINING);
            lab.control.setOverloadSignal(() -> this == OVERLOADED);
            return lab;
        }
    }

    static Stream<Arguments> shortages() {
        return Stream.of(Shortage.values())
                .flatMap(shortage -> Dialect.both().stream().map(dialect -> Arguments.of(shortage, dialect)));
    }

    private static FakeConnection call(Lab lab, Dialect dialect, String nas) {
        return lab.connect(Place.first(dialect), Side.RADIO, dialect.initial(Place.first(dialect), nas));
    }

    @ParameterizedTest
    @MethodSource("shortages")
    void onlyAnEmergencyCallIsTakenAndHandedOver(Shortage shortage, Dialect dialect) {
        Lab lab = shortage.lab(Emergencies.DEFAULTS);
        assertThat(call(lab, dialect, Dialect.CALL)).isNull();

        lab.serving = call(lab, dialect, Dialect.EMERGENCY_CALL);
        lab.upstream = last(lab.network.connections);
        lab.place = Place.first(dialect);

        assertThat(lab.upstream.peer).isEqualTo("core");
        lab.move(Place.second(dialect)).assertNothingIsLeft();
    }

    @ParameterizedTest
    @MethodSource("shortages")
    void aConnectionWithoutDataIsJudgedByItsFirstMessage(Shortage shortage, Dialect dialect) {
        Lab lab = shortage.lab(Emergencies.DEFAULTS);
        Place at = Place.first(dialect);
        for (String nas : new String[] {Dialect.CALL, Dialect.EMERGENCY_CALL}) {
            FakeConnection connection = lab.network.newConnection(at.node(), Side.RADIO);
            connection.user = lab.control.onConnection(at.node(), Side.RADIO, connection, Octets.EMPTY);

            connection.say(dialect.initial(at, nas));

            assertThat(connection.open).isEqualTo(nas.equals(Dialect.EMERGENCY_CALL));
        }
    }

    @Test
    void theReserveHasAnEnd() {
        Lab lab = Shortage.FULL.lab(new Emergencies(1, 0));

        assertThat(call(lab, Dialect.A, Dialect.EMERGENCY_CALL)).isNotNull();
        assertThat(call(lab, Dialect.A, Dialect.EMERGENCY_CALL)).isNull();
    }

    @Test
    void anEmergencySetupMakesAnEmergencyOfACallThatWasLetIn() {
        Lab lab = new Lab().signalling(Place.BSS_1);
        lab.control.setDraining(true);
        lab.quiet().require(Place.BSS_2);
        assertThat(lab.serving.news()).containsExactly(Dialect.A.nameOf(Step.REJECT));

        lab.serving.say(Dialect.A.nas("030e"));

        lab.move(Place.BSS_2).assertNothingIsLeft();
    }

    @ParameterizedTest
    @EnumSource
    void aRelayKnowsAnEmergencyByItsPriority(Shortage shortage) {
        for (int level : new int[] {2, 3}) {
            Lab lab = shortage.lab(new Emergencies(1, 2)).quiet();
            Pdu request = Pdu.of(Dialect.A
                    .request(Place.WEST_GSM, Place.BSS_1)
                    .bssmap()
                    .with(Ie.PRIORITY, new Priority(level, false, true, true)));
            FakeDialogue anchor = lab.network.newDialogue(Place.WEST, true, 3);
            anchor.user = lab.control.onDialogue(Place.WEST, 3, anchor);

            anchor.invoke(
                    Operation.PREPARE_HANDOVER,
                    request,
                    Place.BSS_1.inMap().with(Parameter.HO_NUMBER_NOT_REQUIRED, true));

            assertThat(lab.network.log.contains("BSS_1 HANDOVER REQUEST")).isEqualTo(level == 2);
        }
    }
}
