package org.baton.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.baton.simulator.Profile.Authentication;
import org.baton.simulator.Result.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CallsTest {
    private final Lab lab = new Lab();

    @ParameterizedTest
    @EnumSource
    void setsUpEachBearerInEachNetwork(Bearer bearer) {
        for (Cell cell : List.of(Lab.CELL, Lab.TDM_CELL, Lab.AREA, Lab.WEST_CELL, Lab.WEST_AREA)) {
            for (Authentication authentication : Authentication.values()) {
                Mobile mobile = lab.call(
                        cell, Profile.DEFAULT.with(bearer).with(authentication).withKc128());
                assertThat(mobile.radio().bearers())
                        .isEqualTo(bearer == Bearer.SIGNALLING ? List.of() : List.of(bearer));
                assertThat(mobile.keys() == null).isEqualTo(authentication == Authentication.NONE);
                lab.finish(mobile);
            }
        }
    }

    @Test
    void aSecondCallReusesTheChannelOfAHeldOne() {
        Mobile mobile = lab.call(Lab.CELL, Profile.DEFAULT);
        assertThat(lab.stage.perform(() -> mobile.addCall(Bearer.AMR))).isEqualTo(Result.of(Outcome.REFUSED, 44));
        assertThat(lab.stage.perform(mobile::hold)).isEqualTo(Result.DONE);
        assertThat(lab.stage.perform(() -> mobile.addCall(Bearer.AMR))).isEqualTo(Result.DONE);
        assertThat(lab.stage.perform(mobile::retrieve).outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(lab.stage.perform(mobile::endCall)).isEqualTo(Result.DONE);
        assertThat(lab.stage.perform(mobile::retrieve)).isEqualTo(Result.DONE);
        assertThat(lab.received("bss", "ASSIGNMENT REQUEST")).isEqualTo(1);
        lab.finish(mobile);
    }

    @Test
    void aNewBearerIsAllocatedUpToTheMulticallLimit() {
        Mobile mobile = lab.call(Lab.AREA, Profile.DEFAULT);
        assertThat(lab.stage.perform(() -> mobile.addBearer(Bearer.DATA))).isEqualTo(Result.DONE);
        assertThat(mobile.radio().bearers()).containsExactly(Bearer.AMR, Bearer.DATA);
        assertThat(lab.stage.perform(() -> mobile.addBearer(Bearer.DATA))).isEqualTo(Result.of(Outcome.REFUSED, 63));
        assertThat(lab.stage.perform(mobile::endCall)).isEqualTo(Result.DONE);
        lab.settle();
        assertThat(mobile.radio().bearers()).containsExactly(Bearer.AMR);
        lab.finish(mobile);
    }

    @Test
    void gsmHasNoMulticall() {
        Mobile mobile = lab.call(Lab.CELL, Profile.DEFAULT);
        assertThat(lab.stage.perform(() -> mobile.addBearer(Bearer.DATA))).isEqualTo(Result.of(Outcome.REFUSED, 63));
        lab.finish(mobile);
    }

    @Test
    void theRadioNodeAnswersAsItIsSteered() {
        Mobile mobile = lab.call(Lab.AREA, Profile.DEFAULT);
        Keys first = mobile.keys();
        assertThat(lab.stage.perform(() -> mobile.network().assign(Bearer.AMR_WB, Answer.refuse(19))))
                .isEqualTo(Result.of(Outcome.REFUSED, 19));
        assertThat(lab.stage.perform(() -> mobile.network().cipher(Authentication.UMTS, Answer.refuse(13))))
                .isEqualTo(Result.of(Outcome.REFUSED, 13));
        assertThat(mobile.keys()).isSameAs(first);
        assertThat(lab.stage.perform(() -> mobile.network().cipher(Authentication.UMTS, Answer.ACCEPT)))
                .isEqualTo(Result.DONE);
        assertThat(mobile.keys()).isNotSameAs(first);
        lab.finish(mobile);
    }

    @Test
    void everyWayOfEndingLeavesNothing() {
        List<Consumer<Mobile>> endings = List.of(
                mobile -> mobile.network().disconnect(),
                mobile -> mobile.network().clear(),
                mobile -> mobile.network().abort(Answer.CLOSE),
                mobile -> mobile.radio().requestClear(Result.NO_CAUSE),
                mobile -> mobile.radio().abort(),
                mobile -> lab.bss.reset(),
                mobile -> lab.core.reset(201, AccessProtocol.BSSAP));
        for (var ending : endings) {
            Mobile mobile = lab.call(Lab.CELL, Profile.DEFAULT);
            assertThat(lab.simulation.held()).containsEntry("bss channels", 1).containsEntry("core calls", 1);
            ending.accept(mobile);
            lab.assertClean();
            assertThat(mobile.isConnected()).isFalse();
        }
    }

    @Test
    void aCoreComplainsOfAHandoverThatReachesIt() {
        Mobile mobile = lab.call(Lab.CELL, Profile.DEFAULT);
        assertThat(lab.handOver(mobile, Plan.to(Lab.AREA)).outcome()).isEqualTo(Outcome.NO_ANSWER);
        assertThat(lab.simulation.complaints()).singleElement().asString().contains("HANDOVER REQUIRED");
    }

    @Test
    void aCoreCanRefuseThatHandover() {
        lab.core.refusingHandovers();

        assertThat(lab.handOver(lab.call(Lab.CELL, Profile.DEFAULT), Plan.to(Lab.AREA))
                        .cause())
                .isEqualTo(0x27);
        assertThat(lab.handOver(lab.call(Lab.AREA, Profile.DEFAULT), Plan.to(Lab.CELL))
                        .cause())
                .isEqualTo(9);
    }

    @Test
    void convertsKeysAsTs33102Says() {
        Keys keys = Keys.fromKc(0x0123456789abcdefL);
        assertThat(keys.ck()).isEqualTo(Octets.fromHex("0123456789abcdef0123456789abcdef"));
        assertThat(keys.ik()).isEqualTo(Octets.fromHex("888888880123456789abcdef88888888"));
        assertThat(keys.kc()).isEqualTo(Octets.fromHex("0123456789abcdef"));
    }
}
